package org.heliotrope.io.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliotrope.model.Observation;
import org.heliotrope.model.file.Limits;
import org.heliotrope.model.finding.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that the real files lack, and what happens where one is garbled. */
class HabitsTest {
    private static final String RW5 =
            "MO,AD0,UN1,SF1.0,AU0\nOC,OP1,N 0,E 0,EL0\nLS,HI1.5,HR1.3\nBK,OP1,BP2,BS30.0000,BC10.0000\n";
    private static final String SHOTS = "SS,OP1,FP8,AR1.0000,ZE90.0100,SD5\nSS,OP1,FP9,AR2.0000,ZE90.0100,SD6\n";
    private static final String NIKON = "CO,Dist Units: Metres\nCO,Angle Units: DDDMMSS\n";

    @ParameterizedTest
    @CsvSource({"AR50.3000,50.5", "AL20.0000,350", "DR5.0000,195", "DL5.0000,185", "AZ75.0000,55", "BRS10.0000W,170"})
    void everyKindOfHorizontalValueBecomesACircleReading(String field, double circle) throws IOException {
        Read read = Read.of(RW5 + "SS,OP1,FP3," + field + ",VA-1.3000,SD20");
        assertEquals(circle, read.first("1", "3").direction(), 1e-9);
        assertEquals(91.5, read.first("1", "3").zenith(), 1e-9);
        assertEquals(
                List.of("2", 10.0),
                List.of(
                        read.sights().get(0).to(),
                        Math.rint(read.sights().get(0).direction())));
    }

    @Test
    void aDeletedPointKeepsItsSightSwitchedOff() throws IOException {
        Read read = Read.of(RW5 + SHOTS + "DP,PN9\nSS,OP1,FP9,AR3.0000,ZE90.0100,SD7");
        assertEquals(
                List.of(true, true, false, true),
                read.sights().stream().map(Read.Sighted::isOn).toList());
    }

    @Test
    void unknownRecordsGiveOneFindingAndGarbledLinesOneEach() throws IOException {
        Read read = Read.of(RW5 + "XY,1\nZZ,2\nXY,3\n" + SHOTS
                + "SS,OP1,FP4,AR1.7000,ZE90.0000,SD5\nSS,OP1,FP5,AR1.0000,ZE90.0000,SD5,25");
        assertEquals(List.of(5), read.lines("lines-unread"));
        assertEquals(List.of(10, 11), read.lines("line-garbled"));
        assertEquals(
                List.of("2", "8", "9"),
                read.sights().stream().map(Read.Sighted::to).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8x", "", "1800"})
    void afterAnUnusableHeightSightsCountOnlyInPlan(String height) throws IOException {
        Read read = Read.of(RW5 + "LS,HR" + height + "\n" + SHOTS);
        assertEquals(List.of(6), read.lines("height-missing"));
        assertEquals(
                Set.of("Direction", "Distance"),
                read.setups().get(0).getObservations().stream()
                        .filter(Observation::isEnabled)
                        .map(reading -> reading.eClass().getName())
                        .collect(Collectors.toSet()));
    }

    @Test
    void theSightsOfAGarbledStationDoNotCountFromTheOneBefore() throws IOException {
        Read read = Read.of(
                NIKON
                        + "ST,1,,,,1.5,0.0000,0.0000\nSS,2,1.3,20,5.0000,91.0000\nST,2,,1,,1.x,0.0000,0.0000\nSS,3,1.3,30,6.0000,91.0000");
        assertEquals(
                List.of("1 true", "?5 false"),
                read.sights().stream()
                        .map(sight -> sight.from() + " " + sight.isOn())
                        .toList());
        assertEquals(List.of(6), read.lines("station-lost"));
    }

    @Test
    void aFileInAnotherUnitIsRefusedAndNotHalfRead() {
        String gon =
                "ST,1,,,,1.5,0.0000,0.0000\nSS,2,1.3,20,5.1010,99.1212\nSS,3,1.3,20,5.9010,99.1212\nSS,4,1.3,20,5.1090,99.1212";
        assertEquals(
                5,
                assertThrows(InputException.class, () -> Read.of(NIKON + gon))
                        .finding()
                        .origin()
                        .line());
    }

    @Test
    void unitsThatAFileLacksAreNeverAssumedSilently() throws IOException {
        String file = "OC,OP1\n" + SHOTS;
        assertEquals(2, Read.of(file).lines("unit-assumed").size());
        assertEquals(0.9, Read.of(file, "angle-unit", "gon").first("1", "8").direction(), 1e-9);
        assertEquals(1.524, Read.of(file, "length-unit", "ft").first("1", "8").slope(), 1e-9);
    }

    @Test
    void anglesFromTheHorizonKeepTheirSign() throws IOException {
        Read read =
                Read.of(NIKON + "CO,Zero VA: Compass\nST,1,,,,1.5,0.0000,0.0000\nSS,2,1.3,20,5.0000,-0.0330,10:00:00,");
        assertEquals(90 + 3.5 / 60, read.first("1", "2").zenith(), 1e-9);
    }

    @Test
    void wrongCheckDigitsRejectOneSight() throws IOException {
        String sight = "_+%s_ ?+00020000m0900000+0100000d+00020000t60+00+00%s_*_,1.500";
        Read read = Read.of("_'1_(_)1.500" + sight.formatted("2", "000") + sight.formatted("3", "001"));
        assertEquals(List.of("2"), read.sights().stream().map(Read.Sighted::to).toList());
        assertEquals(List.of(1), read.lines("line-garbled"));
    }

    @Test
    void aSetThatIsMarkedBadIsSwitchedOffAndAMeanDoesNotCountAgain() throws IOException {
        String sight = "09%s%16s%16s%-16s%-16s%-16s\n";
        String raw = sight.formatted("F1", "1", "2", "20.0", "91.0", "5.0");
        Read read = Read.of("00NMSDR33 V04-04.02 000017-May-24 08:10 111111\n02TP%16s%48s1.5\n12TP%16s001001%s\n"
                        .formatted("1", "", "1", "2")
                + raw
                + raw.replace("20.0", "20.1")
                + sight.formatted("MC", "1", "2", "20.1", "91.0", "5.0"));
        assertEquals(
                List.of(false, true),
                read.sights().stream().map(Read.Sighted::isOn).toList());
    }

    @Test
    void aLandXmlFileWithoutSurveyDataSaysSo() {
        assertTrue(assertThrows(InputException.class, () -> Read.of("<LandXML><Surfaces/></LandXML>"))
                .getMessage()
                .contains("Surfaces"));
    }

    @Test
    void theLimitsOfTextAndNestingHold() {
        String longText = "x".repeat(Limits.TEXT_LENGTH + 1);
        for (String file : List.of(
                RW5 + "--" + longText,
                "<JOBFile><FieldBook><NoteRecord>" + longText + "</NoteRecord></FieldBook></JOBFile>",
                "<LandXML>" + "<Survey>".repeat(Limits.XML_DEPTH + 1))) {
            assertThrows(InputException.class, () -> Read.of(file));
        }
    }

    @Test
    void numbersThatBeginAgainWithinASetUpAreOtherPoints() throws IOException {
        StringBuilder file = new StringBuilder(RW5);
        for (int shot = 0; shot < 6; shot++) {
            file.append("SS,OP1,FP1%d,AR%d.0000,ZE90.0100,SD%d\n".formatted(shot % 3, 10 * shot, 20 + shot));
        }
        assertEquals(
                List.of("2", "10", "11", "12", "10 (2)", "11 (2)", "12 (2)"),
                Read.of(file.toString()).sights().stream().map(Read.Sighted::to).toList());
    }
}
