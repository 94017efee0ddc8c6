package org.heliotrope.geodesy.datum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.Reference;
import org.heliotrope.geodesy.problem.Unusable;
import org.heliotrope.geodesy.registry.Datum;
import org.heliotrope.geodesy.registry.Systems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformationTest {
    private static final Map<String, String> ENDS = Map.of(
            "10586",
            "9988 7930",
            "8405",
            "7789 7930",
            "8049",
            "7789 7842",
            "10334",
            "9988 6317",
            "8970",
            "7789 6317",
            "9991",
            "7789 9988",
            "-9991 8049",
            "9988 7842");

    @Test
    void fourteenParametersAgreeWithProj() throws IOException {
        for (String[] row : Reference.rows("helmert.csv")) {
            String[] ends = ENDS.get(row[0]).split(" ");
            String codes = row[0].replace("-", "");
            double epoch = Double.parseDouble(row[1]);
            Helmert helmert =
                    Routes.named(codes, datum(ends[0]), datum(ends[1])).at(epoch);
            assertEquals(0, helmert.position(vector(row, 2)).distance(vector(row, 5)), 1e-4, String.join(",", row));
            assertEquals(0, helmert.inverse().position(vector(row, 5)).distance(vector(row, 2)), 1e-4);
        }
    }

    @Test
    void ntv2AgreesWithProjBothWays() throws IOException {
        String file = Reference.file("BETA2007.gsb").toString();
        DatumShift forward = DatumShift.named(file, datum("31467"), datum("25832"), Double.NaN);
        DatumShift back = DatumShift.named(file, datum("25832"), datum("31467"), Double.NaN);
        assertEquals(0.9, forward.accuracy());
        for (String[] row : Reference.rows("ntv2.csv")) {
            Geodetic old = Reference.place(row[0], row[1]);
            if (row[2].isEmpty()) {
                assertEquals(Double.NaN, forward.shift().apply(old).latitude());
                assertEquals(Double.NaN, back.shift().apply(old).latitude());
            } else {
                assertSamePlace(Reference.place(row[2], row[3]), forward.shift().apply(old));
                assertSamePlace(old, back.shift().apply(Reference.place(row[2], row[3])));
            }
        }
        assertThrows(Unusable.class, () -> DatumShift.named(file, datum("27700"), datum("25832"), Double.NaN));
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4978,27700,52.2,-1.5,EPSG:1314",
        "ITRF2020,6342,40,-105,EPSG:10334",
        "ITRF2014,7855,-37,145,EPSG:8049",
        "ETRF2000,25832,50,9,''",
        "NTF,27572,47,2,''"
    })
    void theBestWayIsTheOneInUse(String from, String to, String latitude, String longitude, String expected) {
        assertEquals(
                expected,
                Routes.bestHelmert(datum(from), datum(to), Reference.place(latitude, longitude))
                        .orElseThrow()
                        .id());
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:1314,31467,25832,does not lead",
        "EPSG:15948,31467,25832,BETA2007.gsb",
        "EPSG:10334,9988,6342,epoch",
        "EPSG:1,31467,25832,no Helmert"
    })
    void aTransformationThatCannotBeUsedSaysWhy(String name, String from, String to, String cause) {
        String message = assertThrows(Unusable.class, () -> DatumShift.named(name, datum(from), datum(to), Double.NaN))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static void assertSamePlace(Geodetic expected, Geodetic found) {
        assertEquals(expected.latitude(), found.latitude(), Math.toRadians(1e-9));
        assertEquals(expected.longitude(), found.longitude(), Math.toRadians(1e-9));
    }

    private static Datum datum(String system) {
        return Systems.define(system).datum();
    }

    private static Vector3D vector(String[] row, int first) {
        return new Vector3D(
                Double.parseDouble(row[first]), Double.parseDouble(row[first + 1]), Double.parseDouble(row[first + 2]));
    }
}
