package org.heliotrope.io.gsi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GsiImporterTest {
    private static final String SIGHTS = """
110002+0000000B 21.322+10000000 22.322+09900000 31..00+00050000 32..00+00049994 87..10+00001300
110003+0000000B 21.322+30000020 22.322+30100010 31..00+00050001
110004+000000C7 21.322+15000000 22.322+10000000 31..00+00000000
""";

    private final List<Finding> findings = new ArrayList<>();

    private Snapshot read(byte[] file, String... option) throws IOException {
        return Snapshot.of(new GsiImporter()
                        .read(
                                new ByteArrayInputStream(file),
                                new Transfer(
                                        Path.of("a.gsi"),
                                        new Options(option.length == 0 ? Map.of() : Map.of(option[0], option[1])),
                                        Progress.NONE,
                                        findings::add)))
                .asRead();
    }

    private Snapshot read(String file, String... option) throws IOException {
        return read(file.getBytes(StandardCharsets.UTF_8), option);
    }

    private static List<String> listed(Snapshot network) {
        return network.observations().stream()
                .map(each -> String.format(
                        Locale.ROOT,
                        "%s %s>%s %.5f %.3f/%.3f",
                        each.type().id(),
                        each.from(),
                        each.to(),
                        each.value() / (each.type().isAngular() ? Angles.GON : 1),
                        each.instrumentHeight(),
                        each.targetHeight()))
                .toList();
    }

    private List<String> codes() {
        return findings.stream().map(Finding::code).toList();
    }

    static Stream<String> habits() {
        return Stream.of(
                "110001+0000000A 84..10+00100000 85..10+00200000 86..10+00010000 88..10+00001538\n" + SIGHTS,
                "410001+00000021 42....+0000000A 43....+00001538\n" + SIGHTS,
                "110001+0000000A 88..10+00001538\n" + SIGHTS,
                SIGHTS.replace("\n", " 88..10+00001538\n"),
                ("410001+00000002 42....+0000000A 43....+00001538\n" + SIGHTS)
                        .replace("+", "+00000000")
                        .replaceAll("(?m)^(?=.)", "*"));
    }

    @ParameterizedTest
    @MethodSource("habits")
    void everyHabitAndEveryWayOfSavingGivesTheSameSights(String file) throws IOException {
        List<String> expected = List.of(
                "direction A>B 100.00000 0.000/0.000",
                "zenith-angle A>B 99.00000 1.538/1.300",
                "slope-distance A>B 50.00000 1.538/1.300",
                "direction A>B 100.00020 0.000/0.000",
                "zenith-angle A>B 301.00010 1.538/1.300",
                "slope-distance A>B 50.00100 1.538/1.300",
                "direction A>C7 150.00000 0.000/0.000",
                "zenith-angle A>C7 100.00000 1.538/1.300");
        for (String saved :
                List.of(file, file.replace("\n", " \r"), "\uFEFF" + file.replace("\n", "\r\n\r\n"), file.strip())) {
            assertEquals(expected, listed(read(saved, "station", "A")));
        }
        assertEquals(expected, listed(read(file.getBytes(StandardCharsets.UTF_16), "station", "A")));
    }

    @ParameterizedTest
    @CsvSource({"21.324+35959561,359.998917", "21.323+12345678,123.45678", "21.325+16000000,90"})
    void anglesHaveTheirOwnUnit(String word, double degrees) throws IOException {
        assertEquals(
                degrees,
                read("110001+0000000B " + word, "station", "A")
                                .observations()
                                .get(0)
                                .value()
                        / Angles.DEGREE,
                1e-6);
    }

    @Test
    void feetAreNeverAssumedSilently() throws IOException {
        assertEquals(
                30.48,
                read("110001+0000000B 32..01+00100000", "station", "A")
                        .observations()
                        .get(0)
                        .value(),
                1e-12);
        assertTrue(codes().contains("foot-assumed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
110001+0000000B 21.322+10000000|option-needed|station=
110001+0000000B 21.322+100000|bad-input|8 digits
110001+0000000B 21.320+10000000|bad-input|no angle
110001+0000000B 21.322+10000000 21.322+10000000|bad-input|twice
110001+0000000B 22.102-00150000|bad-input|no zenith angle
hello|bad-input|no GSI line
""")
    void aFaultNamesItsLineAndCause(String line, String code, String cause) {
        Finding error =
                assertThrows(InputException.class, () -> read("\n" + line)).finding();
        assertEquals(List.of(code, 2), List.of(error.code(), error.origin().line()));
        assertTrue(error.message().contains(cause), error.message());
    }

    @Test
    void aTargetHeightFromACodeIsReported() throws IOException {
        assertEquals(
                List.of("slope-distance A>B 5.00000 0.000/1.200"),
                listed(read("410001+00000003 42....+00001200\n110002+0000000B 31..00+00005000", "station", "A")));
        assertTrue(codes().contains("code-target-height"));
    }

    @Test
    void anIntermediateSightCountsFromTheBacksight() throws IOException {
        assertEquals(
                List.of("height-difference A>K 0.70000 0.000/0.000", "height-difference A>B 0.50000 0.000/0.000"),
                listed(read("""
410001+?......1
110002+0000000A 32...8+02000000 331.08+00150000
110003+0000000K 32...8+01000000 333.08+00080000
110004+0000000B 32...8+02000000 332.08+00100000
""")));
    }

    @Test
    void aMovedCircleBeginsASet() throws IOException {
        Snapshot network = read(
                "110001+0000000B 21.322+00000000\n110002+0000000C 21.322+05000000\n110003+0000000B 21.322+10000000\n110004+0000000C 21.322+15000000",
                "station",
                "A");
        assertEquals(
                List.of(1, 1, 2, 2),
                network.observations().stream().map(ObservationData::set).toList());
    }

    @Test
    void theSightsOfAFreeStationPrecedeItsRecord() throws IOException {
        Snapshot network = read("""
110001+0000000K 81..10+00030000 82..10+00040000
110002+0000000L 81..10+00000000 82..10+00020000
110003+0000000A 84..10+00500000 85..10+00500000 88..10+00001500
110004+0000000X 21.322+01000000 32..00+00012000
110005+0000000K 21.322+04096655 32..00+00050000
110006+0000000L 21.322+00000000 32..00+00020000
110007+0000000F 84..40+00000000 85..40+00000000 88..10+00001600
""");
        assertEquals(
                List.of("AX", "FK", "FL"),
                network.observations().stream()
                        .map(each -> each.from() + each.to())
                        .distinct()
                        .toList());
    }

    @Test
    void levelledSetUpsAreMeanedAndTurningPointsStayInTheirLine() throws IOException {
        String line = """
410001+?......2
110002+0000000G 83..58+01000000
110003+0000000G 32...8+02000000 331.08+00150000
110004+00000001 32...8+02100000 332.08+00120000
110005+00000001 32...8+02100000 336.08+00120010
110006+0000000G 32...8+02000000 335.08+00150030
110007+00000001 571.08-00000020 574..8+04100000 83..08+01030010
110008+00000001 32...8+01000000 331.08+00100000
110009+0000000F 32...8+01000000 332.08+00140000
110010+0000000F 574..8+06100000 83..08+00990110
""";
        Snapshot network = read(line + line);
        assertEquals(
                List.of("G>L1.1 0.30010", "L1.1>F -0.40000", "G>L2.1 0.30010", "L2.1>F -0.40000"),
                listed(network).stream()
                        .map(each -> each.replaceAll("^\\S+ | \\S+$", ""))
                        .toList());
        assertEquals(0.001 * Math.sqrt(0.041), network.observations().get(0).sigma(), 1e-12);
        assertEquals(10, network.points().get(0).coordinates().z());
        assertEquals(
                List.of(10, 20),
                findings.stream()
                        .filter(finding -> finding.code().equals("summary-disagrees"))
                        .map(finding -> finding.origin().line())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            84..10+00100000 85..10+00200000 86..+0000000000200000|200
            84..16+01000000 85..16+02000000 86..+02000000|200
            84..10+00100000 85..10+00200000 86..+|NaN
            """)
    void aWordMayHaveAShortHead(String words, double height) throws IOException {
        Snapshot network = read("110001+0000000A " + words + " 88..10+00001538\n" + SIGHTS);
        assertEquals(new Triple(200, 100, height), network.points().get(0).coordinates());
    }

    @Test
    void everyWordIsUsedOrNamed() throws IOException {
        read("110001+0000000A 88..10+00001538\n" + SIGHTS
                + "110005+0000000D 21.322+10000000 37..00+00000500\n110006+0000000E 330.00+00001200");
        Finding unread = findings.stream()
                .filter(finding -> finding.code().equals("lines-unread"))
                .findFirst()
                .orElseThrow();
        assertTrue(unread.message().contains("word 37 (from line 5), word 330 (from line 6)"), unread.message());
    }

    @Test
    void aLostLineEndAndAGarbledLineCostNoOtherRecord() throws IOException {
        Snapshot network = read("110001+0000000A 88..10+00001538 " + SIGHTS + "110005+0000000D 21.322+1000");
        assertEquals(8, network.observations().size());
        assertTrue(codes().contains("line-garbled"));
    }

    @Test
    void aCodeThatIsPaddedWithZerosOpensNoStation() throws IOException {
        String zeros = IntStream.rangeClosed(42, 49)
                .mapToObj(" %d....+00000000"::formatted)
                .collect(Collectors.joining());
        Snapshot network = read("110001+0000000A 88..10+00001538\n410002+00000002" + zeros + "\n" + SIGHTS);
        assertEquals("A", network.observations().get(0).from());
    }

    /** The bearing to L is 0, and the circle read 350 gon there before it was turned. */
    @ParameterizedTest
    @CsvSource({"25.342+05000000 84..40,0", "84..40,0", "84..10,350"})
    void theSightsOfAFreeStationAreTurnedWithItsCircle(String words, double toL) throws IOException {
        Snapshot network = read("""
                110001+0000000K 81..10+00030000 82..10+00040000
                110002+0000000L 81..10+00000000 82..10+00020000
                110003+0000000L 21.322+35000000 32..00+00020000
                110004+0000000K 21.322+39096655 32..00+00050000
                110005+0000000F %s+00000000 85..10+00000000 88..10+00001600
                110006+0000000X 21.322+10000000 32..00+00012000
                """.formatted(words));
        assertEquals(0, Angles.signed(network.observations().get(0).value() - toL * Angles.GON), 1e-6);
        assertEquals(!words.startsWith("25"), codes().contains("circle-doubtful"));
    }

    @Test
    void theCoordinatesOfItsSightsShowAStationThatHasNoRecord() throws IOException {
        Snapshot network = read("""
                110001+00000001 21.322+00000000 32..00+00010000 81..00+00500000 82..00+00510000
                110002+00000002 21.322+10000000 32..00+00020000 81..00+00520000 82..00+00500000
                110003+00000003 21.322+00000000 32..00+00010000 81..00+00500000 82..00+00510400
                110004+00000004 21.322+30000000 32..00+00030000 81..00+00470000 82..00+00500400
                """);
        assertEquals(
                List.of("Station 1>1", "Station 1>2", "Station 2>3", "Station 2>4"),
                network.observations().stream()
                        .map(each -> each.from() + ">" + each.to())
                        .distinct()
                        .toList());
        assertEquals(
                500.4,
                network.points().get(network.indexOf("Station 2")).coordinates().x(),
                1e-9);
        assertTrue(codes().contains("station-moved"));
    }
}
