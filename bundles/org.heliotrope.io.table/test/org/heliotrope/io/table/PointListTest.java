package org.heliotrope.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointListTest extends TableFixture {
    private static final List<String> EXPECTED = List.of("K1 5000.0 2000.5 101.25", "2 5212.48 2331.905 NaN");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "K1,5000.000,2000.500,101.250,IRON PIN~2,5212.480,2331.905,,NAIL",
                "K1 5000.000 2000.500 101.250 IRON PIN, bent~2 5212.480 2331.905 NAIL",
                "K1 5000,000 2000,500 101,250~2 5212,480 2331,905",
                "Job 12, 2024~~K1;5.000;2.000,5;101,25;~2;5.212,48;2.331,905;;~End",
                "K1\tPIN\t5000\t2000.5\t101.25~2\t\t5212.48\t2331.905",
                "K1, 5000.0, 2000.5, 101.25, 7~2, 5212.48, 2331.905, -99999.000, 8",
                ",,K1,5000.0,2000.5,101.25~,,2,5212.48,2331.905,",
                "# Format: PENZD~K1,2000.5,5000.0,101.25~2,2331.905,5212.48"
            })
    void aListWithoutHeadsIsRecognisedAndItsOrderIsNamed(String text) throws IOException {
        assertTrue(new TableImporter().recognises(text.replace('~', '\n')));
        assertEquals(EXPECTED, points(read(text, "")));
        assertTrue(warnings().contains("columns-assumed"));
        assertTrue(message("columns-assumed").contains(text.contains("PENZD") ? "east, north" : "north, east"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "P,N,E,Z,D",
                "#,N,E,Z,Code",
                "Pillar,Northing,Easting,Elev,Desc",
                "# Station North East Height Note"
            })
    void shortAndUnknownHeadsOfNamesAreUnderstood(String heads) throws IOException {
        String rows = "~K1,5000.0,2000.5,101.25,PIN~2,5212.48,2331.905,-,NAIL";
        String text = heads + (heads.contains(",") ? rows : rows.replace(',', ' '));
        assertTrue(new TableImporter().recognises(text.replace('~', '\n')));
        assertEquals(EXPECTED, points(read(text, "role=fixed")));
        assertEquals(List.of(), warnings());
    }

    @Test
    void theUserOrTheGridSettlesTheOrder() throws IOException {
        assertEquals(List.of("A 2.5 1.5 NaN"), points(read("A,1.5,2.5", "axes=en role=fixed")));
        assertEquals(List.of(), warnings());
        for (String row : List.of("A,500100.5,5400200.5", "A,5400200.5,500100.5")) {
            assertEquals(List.of("A 5400200.5 500100.5 NaN"), points(read(row, "system=EPSG:25832")));
        }
    }

    @Test
    void aNameAndOneNumberAreABenchmark() throws IOException {
        for (String text : List.of("BM1,52.31~BM2,48.5", "BM1 52,31~BM2 48,5")) {
            PointData point = read(text, "").points().get(0);
            assertEquals(
                    List.of(52.31, Role.FIXED, Role.UNUSED),
                    List.of(point.coordinates().z(), point.roleZ(), point.roleX()));
        }
    }

    @Test
    void controlMayHaveOnlyAPositionOrOnlyAHeight() throws IOException {
        List<PointData> points = read("name,n,e,h,role~A,1,2,,fixed~B,,,3,fixed~C,4,5,6,xy~D,7,8,9,height", "")
                .points();
        assertEquals(
                List.of(true, false, true, false),
                points.stream().map(point -> point.roleX() == Role.FIXED).toList());
        assertEquals(
                List.of(false, true, false, true),
                points.stream().map(point -> point.roleZ() == Role.FIXED).toList());
        assertEquals(List.of(), warnings());
    }

    @Test
    void namesThatLookAlikeAreOnePoint() throws IOException {
        String text = "name,h~Mü\u202F2\u200B,1~from,to,dh~Mu\u0308  2,A,1";
        assertEquals(
                List.of("Mü 2", "A"),
                read(text, "").points().stream().map(PointData::name).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Station North East~C 1 5000.000 5000.000 ! !~TB 1~T 2 255-32-52.6 341.0165",
                "#Station North East Elev Desc~C 1 5000 5000 100 ! ! !",
                "# From To Distance~D A-B 100.25~D B-C 80.5",
                "# name, north, east~.UNITS FeetUS~C,1,5000.0,5000.0",
                "110001+00000001 21.322+10000000 22.322+09900000 31..00+00050000",
                "Dear all, we meet at 10 on day 2."
            })
    void otherFormatsAreNotClaimed(String text) {
        assertFalse(new TableImporter().recognises(text.replace('~', '\n')));
    }

    @Test
    void geocentricCoordinatesAreNoNorthEastAndHeight() throws IOException {
        // 45° south on the meridian of Greenwich, 100 m above GRS 80.
        String row = "A,4517661.5896,0.0000,-4487419.1194";
        for (String text : List.of(row, "name,X,Y,Z~" + row)) {
            Snapshot network = read(text, "");
            Geodetic place = network.frame()
                    .earth()
                    .orElseThrow()
                    .geodetic(network.points().get(0).coordinates(), 0);
            assertEquals(-45, Math.toDegrees(place.latitude()), 1e-8);
            assertEquals(100, place.height(), 1e-3);
            assertTrue(warnings().contains("geocentric-assumed"));
        }
    }

    @Test
    void degreesAcrossAContinentAreNoMetres() {
        InputException question = assertThrows(
                InputException.class, () -> read("A,-24.093248960,151.531318800~B,-34.170477250,140.360727960", ""));
        assertTrue(question.getMessage().contains("geographic system"), question.getMessage());
    }

    @Test
    void aRemarkOrALetterMayStandWhereTheHeightIsMissing() throws IOException {
        assertEquals(
                List.of("A 10.5 20.5 NaN", "B 11.5 21.5 3.5", "C 12.5 22.5 NaN"),
                points(read("A 10.5 20.5 # old mark~B 11.5 21.5 3.5 pin~C 12.5 22.5 E", "")));
    }

    @Test
    void aStandardDeviationMayNameItsAxisInBrackets() throws IOException {
        Snapshot network = read("name,east,north,StDev (E),StDev (N)~A,1,2,0.003,0.004", "");
        assertEquals(
                List.of(0.004, 0.003),
                network.observations().stream().map(ObservationData::sigma).toList());
    }

    @Test
    void blanksBesideCommasInALaterRowOfHeadsAreNoSeparator() throws IOException {
        Snapshot network =
                read("name,north,east~A,1.5,2.5~B,1.5,9.5~from ,to ,distance ,hi ,ht ,note ~A,B,7.0,0,0,x", "");
        assertEquals(7, network.observations().get(0).value());
    }
}
