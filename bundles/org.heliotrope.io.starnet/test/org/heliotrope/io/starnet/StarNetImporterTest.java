package org.heliotrope.io.starnet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.BandMatrix;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StarNetImporterTest {
    @TempDir
    Path folder;

    private final List<Finding> findings = new ArrayList<>();

    private Snapshot read(String text, String... option) throws IOException {
        Path file = Files.writeString(folder.resolve("job.dat"), text.replace(";", "\n"));
        try (InputStream in = Files.newInputStream(file)) {
            return Snapshot.of(new StarNetImporter()
                    .read(
                            in,
                            new Transfer(
                                    file,
                                    new Options(option.length == 0 ? Map.of() : Map.of(option[0], option[1])),
                                    Progress.NONE,
                                    findings::add)));
        }
    }

    private static String listed(Snapshot network) {
        return network.observations().stream()
                .map(each -> each.type().id() + " " + String.join("/", each.points()) + " "
                        + Decimals.trimmed(
                                Decimals.fixed(each.value() / (each.type().isAngular() ? Angles.DEGREE : 1), 4))
                        + (each.fixed() ? " !" : "") + (each.enabled() ? "" : " off"))
                .collect(Collectors.joining("; "));
    }

    /** The figures that STAR*NET lists for this sight. */
    @Test
    void weightsAreThoseOfStarNet() throws IOException {
        Files.writeString(
                folder.resolve("job.snproj"),
                "*STAR*NET 3\n[Adjustment]\nadjustment_type 3D\n[Instrument]\ndistance_std_err 0.003\nedm_ppm 1.5\ndirection_std_err 0.671807\nzenith_std_err 6.064437\ninstrument_centering_error 0.0015\ntarget_centering_error 0.0015\nvertical_centering_error 0.0005\nlevel_std_err 0.000047434164903\n");
        List<ObservationData> given =
                read("DB A;DM B 0-0-0 106.8333 86-41-24.98;DM C 1-0-0 10 90-0-0 & 0.004 50;DE;L A-B 1 4000")
                        .observations();
        assertEquals(4.16, given.get(0).sigma() / Angles.ARC_SECOND, 0.005);
        assertEquals(3.8, given.get(1).sigma() * 1000, 0.05);
        assertEquals(6.22, given.get(2).sigma() / Angles.ARC_SECOND, 0.005);
        assertEquals(
                List.of(0.004, 50 * Angles.ARC_SECOND),
                List.of(given.get(4).sigma(), given.get(5).sigma()));
        assertEquals(0.003, given.get(6).sigma(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
A 1-2-3 -10-30-00 # note|angle 1/3/2 349.5
.ORDER FromAtTo;a 1-2-3 10.3000|angle 2/3/1 10.5
.U FeetInt GONS;M 1-2-3 100 1000 ! *|angle 1/3/2 90 !; distance 1/3 304.8 off
.SEP :;.MULT 2;D A-1:B/2 5 'mark|distance A-1/B/2 10
B 1-2 S10-30-00W|azimuth 1/2 190.5
M 1-2-3 ? 50 91-0-0 1.5/1.2|slope-distance 1/3 50; zenith-angle 1/3 91
.3D;.DELTA ON;DV 1-2 50 -1.5;V 2-3 2|distance 1/2 50; height-difference 1/2 -1.5; height-difference 2/3 2
DB 1;DN 2 0-0-0;DM 3 270-0-0 8 270-0-0 &&*;DE|direction 1/2 0; direction 1/3 90; slope-distance 1/3 8; zenith-angle 1/3 270 off
TB 9;T 1 80-0-0 10;T 2 70-0-0 20;TE 3 60-0-0 8|angle 1/2/9 80; distance 1/2 10; angle 2/3/1 70; distance 2/3 20; angle 3/8/2 60
TB N10-0-0E;T 1 80-0-0 10;TE 2 30-0-0 N60-0-0W|azimuth 1/1 N10-0-0E 10 !; angle 1/2/1 N10-0-0E 80; distance 1/2 10; distance 1/1 N10-0-0E 1000 !; azimuth 2/2 N60-0-0W 300 !; angle 2/2 N60-0-0W/1 30; distance 2/2 N60-0-0W 1000 !
TB 9;T 1 80-0-0 100;.UNITS FeetInt;T 2 70-0-0 100;TE 3|angle 1/2/9 80; distance 1/2 100; angle 2/3/1 70; distance 2/3 30.48
.MAP ON ANG;TB N10-00-00E 125;T 101 N60-30-00E 50;T 102 N73-30-00E 60;TE 103 S10-00-00E 9|angle 101/102/125 50.5; distance 101/102 50; angle 102/103/101 193; distance 102/103 60; angle 103/9/102 276.5
        .MAP ON ANGLECALC;TB;T 1 N0-0-0E 30;T 2 N90-0-0E 40;T 3 S53-0-0W 50;TE 1|angle 1/2/3 307; distance 1/2 30; angle 2/3/1 270; distance 2/3 40; angle 3/1/2 323; distance 3/1 50
        .MAP ON ANGLECALC;TB;T 1 N0-0-0E 30;T 2 N90-0-0E 40;TE 3;.MAP OFF;TB 2;T 3 5-0-0 7;TE 4|distance 1/2 30; angle 2/3/1 270; distance 2/3 40; angle 3/4/2 5; distance 3/4 7
        .SCALE 0.9996;D 1-2 1000;L 1-2 10 100;.SCALE;D 2-3 1000|distance 1/2 999.6; height-difference 1/2 10; distance 2/3 1000
        .3D;.DELTA ON;.SCALE 2;DV 1-2 50 3|distance 1/2 100; height-difference 1/2 3
        .SCALE 0.75;DV 1-2 141.42136 45-0-0|slope-distance 1/2 125; zenith-angle 1/2 36.8699
        .3D;.SCALE 0.75;D 1-2 141.42136;V 2-1 135-0-0|slope-distance 1/2 125; zenith-angle 2/1 143.1301
        .UNITS Feet;D 1-2 100! "iron pin|distance 1/2 30.48 !
        .UNITS km;D 1-2 2;.UNITS M;D 1-3 2|distance 1/2 2000; distance 1/3 2
        .ORDER FromAtTo;.ORDER;A 1-2-3 10-0-0|angle 1/3/2 10
        .MAPMODE ON;TB 1;T 1 N45-0-0E 10;TE 2|azimuth 1/2 45; distance 1/2 10
SS 1-2-3 9-0-0 5;SS 1-2-3 9-0-0 6|angle 1/3/2 9; distance 1/3 5; angle 1/3 (2)/2 9; distance 1/3 (2) 6
B 1-M 5-0-0 !;A 1-M-2 9-0-0|azimuth 1/M 5 !; angle 1/2/M 9; distance 1/M 1000 !
.DATA OFF;D 1-2 5;.DATA ON;L 1-2 0.5 100|height-difference 1/2 0.5
""")
    void linesMeanWhatTheManualSays(String text, String expected) throws IOException {
        assertEquals(expected, listed(read(text)));
    }

    @Test
    void slopeDataIsReducedInAPlaneJob() throws IOException {
        assertEquals("distance 1/2 50", listed(read(".3D;DV 1-2 100 30-0-0", "dimension", "2d")));
    }

    @Test
    void coordinatesKeepTheirOrderAndFixity() throws IOException {
        Snapshot network = read(".ORDER EN;.3D;C A 10 20 30 !!*;.ORDER NE;C B 21 11 31 0.01 ! *;D A-B 5");
        assertEquals(Axes.EN, network.frame().axes());
        assertEquals(new Triple(11, 21, 31), network.points().get(1).coordinates());
        assertEquals(
                List.of(Role.FIXED, Role.FIXED, Role.FIXED, Role.WEIGHTED),
                network.points().stream()
                        .flatMap(point -> Stream.of(point.roleX(), point.roleY()))
                        .toList());
    }

    @Test
    void controlReplacesAnApproximateValue() throws IOException {
        assertEquals(
                new Triple(10, 20, 101.234),
                read(".3D;C A 10 20 100;E A 101.234 !;E A 99;L A-B 1 5")
                        .points()
                        .get(0)
                        .coordinates());
    }

    @Test
    void theGeoidHeightOfAProjectInFeetIsInMetres() throws IOException {
        Files.writeString(
                folder.resolve("job.snproj"),
                "*STAR*NET 3\n[Adjustment]\nadjustment_type 3D\nlinear_units FeetInt\ngeoid_height -30\n");
        assertEquals(
                30.48 + 30,
                read("PH A 10-0-0 10-0-0 100 ! ! !;L A-B 1 5")
                        .points()
                        .get(0)
                        .coordinates()
                        .z(),
                1e-9);
    }

    @Test
    void eachFileOfAProjectBeginsWithItsSettings() throws IOException {
        Files.writeString(folder.resolve("a.dat"), ".UNITS FeetInt\nD 1-2 100");
        Files.writeString(folder.resolve("b.dat"), "D 2-3 100\n.INCLUDE a.dat\nD 3-4 100");
        assertEquals(
                "distance 1/2 30.48; distance 2/3 100; distance 1/2 30.48; distance 3/4 30.48",
                listed(read("*STAR*NET 3;[Adjustment];adjustment_type 2D;[DataFileList];3 \"a.dat\";3 \"b.dat\"")));
        assertTrue(
                findings.stream().map(Finding::code).toList().containsAll(List.of("options-reset", "options-carried")));
    }

    @Test
    void anOptionSettlesOnlyWhatItNames() throws IOException {
        read(".Units DMS;.Order AtFromTo;.2D;D 1-2 5");
        assertTrue(
                findings.get(0).message().contains("as with .UNITS Meters, .ORDER NE."),
                findings.get(0).message());
    }

    /** On the equator at Greenwich, X is up. */
    @Test
    void vectorFactorsActInTheHorizon() throws IOException {
        BandMatrix covariance =
                read("P A 0-0-0 0-0-0 0 ! ! !;.GPS FACTOR 2 VERT 3;G1 A-B 1 2 3;G2 1E-6 2E-6 3E-6;G3 1E-7 2E-7 3E-7")
                        .groups()
                        .get(0)
                        .covariance()
                        .orElseThrow();
        assertArrayEquals(new double[] {9e-6, 6e-7, 12e-7, 8e-6, 12e-7, 12e-6}, covariance.values(), 1e-15);
    }

    @Test
    void assumedSettingsAndUnknownOptionsAreReportedWithTheirLine() throws IOException {
        read("# job;.PRISM 30;D 1-2 5");
        assertEquals(
                List.of("settings-assumed:3", "option-unknown:2"),
                findings.stream()
                        .filter(finding -> finding.severity() == Severity.WARNING)
                        .map(finding -> finding.code() + ":" + finding.origin().line())
                        .toList());
    }

    private List<String> codes() {
        return findings.stream().map(Finding::code).toList();
    }

    @ParameterizedTest
    @CsvSource({"1,999.6", "0,1000"})
    void aLocalProjectsScaleFactorHoldsUntilAnInlineOneReplacesIt(int averageScale, String first) throws IOException {
        Files.writeString(
                folder.resolve("job.snproj"),
                "*STAR*NET 3\n[Adjustment]\nlocal_default_datum " + averageScale + "\nscale_factor 0.9996\n");
        assertEquals("distance 1/2 " + first + "; distance 2/3 2000", listed(read("D 1-2 1000;.SCALE 2;D 2-3 1000")));
    }

    @Test
    void aScaleFactorDoesNotActOnTopOfAProjection() throws IOException {
        assertEquals("distance 1/2 1000", listed(read(".SCALE 0.9996;D 1-2 1000", "system", "EPSG:25832")));
        assertTrue(codes().contains("scale-replaced"));
    }

    /** The defaults are 0.3 mm for a turn and 1 mm for a kilometre. */
    @ParameterizedTest
    @CsvSource({".LEVEL TURNS,9,0.9", ".LEVEL KM,4,2", ".lev mi,4,2.5372", ".LEVEL T;.LEVEL,250,0.5"})
    void theLastNumberOfAnLLineIsWhatLevelSays(String option, String section, double millimetres) throws IOException {
        double sigma =
                read(option + ";L A-B 1 " + section).observations().get(0).sigma();
        assertEquals(millimetres, sigma * 1000, 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            L 1-2 0.5 100 1.5/1.3|fields-unused
            DB 1 1.5;DN 2 0-0-0;DE|fields-unused
            .MAP ON;TB 9;T 1 N1-0-0E 5;TE 2|fields-unused
            .2D;D 1-2 5 1.5/1.3|heights-unused
            .MULT 2 3;D 1-2 5|option-unknown
            .LEVEL 0.002 TURNS;L 1-2 1 5|option-unknown
            .UNITS Feet;C 1 2000000 600000|foot-assumed
            .3D;.SCALE 0.9996;D 1-2 5|scale-without-zenith
            E 1 5 0.01;E 1 6 !|control-replaced
            """)
    void whatIsNotUsedOrNotKnownGivesAWarning(String text, String code) throws IOException {
        read(text);
        assertTrue(
                findings.stream().anyMatch(each -> each.code().equals(code) && each.severity() == Severity.WARNING),
                codes().toString());
    }

    @Test
    void aFileThatWasPastedIntoItselfCountsOnce() throws IOException {
        String job = "C 1 0 0 ! !;TB N10-0-0E;T 1 80-0-0 10;T 2 70-0-0 20;TE 3;SS 1-2-9 5-0-0 7;";
        Snapshot once = read(job);
        Snapshot twice = read(job + job);
        assertEquals(once.points().size(), twice.points().size());
        assertEquals(
                once.observations().size(),
                twice.observations().stream().filter(ObservationData::enabled).count());
        assertTrue(codes().contains("records-copied"));
    }

    @Test
    void partialControlTakesPartIn3dSights() throws IOException {
        Snapshot network = read(".3D;C A 1 2 ! !;E B 5 !;DB S;DM A 0-0-0 5 90-0-0;DM B 9-0-0 6 90-0-0;DE");
        assertEquals(
                List.of(Role.FIXED, Role.UNKNOWN, Role.UNKNOWN, Role.FIXED, Role.UNKNOWN, Role.UNKNOWN),
                network.points().stream()
                        .flatMap(point -> Stream.of(point.roleX(), point.roleZ()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true|# Station North East;C 1 5000.0 5000.0 0.005 0.005;TB 1;T 2 255-32-52.6 341.0;TE 1
            true|# name height;E BM1 100.0 !;L BM1-A 1.2 4
            true|C A 5000.0 5000.0;C B 5100.0 5000.0
            true|.UNITS Meters;what follows is broken
            false|K1,5000.000,2000.000,101.250,IRON PIN;K2,5212.480,2331.905,104.730,NAIL
            false|A 5000.0 2000.0 101.2;B 5212.4 2331.9 104.7;C 4871.3 2402.1 98.4;D 4871.3 2402.1 98.4;E 1.0 2.0 3.0
            false|A 12-34-56.7 123-45-12.0 10;B 12-34-57.7 123-45-13.0 11
            false|# D 1-2 5;1 5000.0 2000.0
            """)
    void dataLinesDecideWhatIsRecognised(boolean expected, String head) {
        assertEquals(expected, new StarNetImporter().recognises(head.replace(";", "\n")));
    }

    @Test
    void optionsTakeStarNetsOwnSpelling() throws IOException {
        assertEquals("distance 1/2 1200", listed(read("D 1-2 3937", "units", "FeetUS")));
    }

    @Test
    void includedFilesAreReadInPlaceAndACycleIsRefused() throws IOException {
        Files.writeString(folder.resolve("More.dat"), "D 2-3 6");
        assertEquals("distance 2/3 6; distance 1/2 5", listed(read(".INCLUDE C:\\jobs\\more.DAT;D 1-2 5")));
        Files.writeString(folder.resolve("More.dat"), "\n.INCLUDE job.dat");
        assertEquals(
                "More.dat:2",
                assertThrows(InputException.class, () -> read(".INCLUDE More.dat"))
                        .finding()
                        .origin()
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".3D;M 1-2-3 1-0-0 5 90-0-0 2|3 values",
                "D 1-2 5;DN 2 0-0-0|No DB line",
                "D 1-2 5;Q 1|no code",
                "TB 1;T 2 1-0-0 5|no TE line",
                "C 1 0 0;G1 1-2 1 2 3|system=EPSG"
            })
    void aFaultNamesItsLineAndCause(String text, String cause) {
        Finding error = assertThrows(InputException.class, () -> read(text)).finding();
        assertEquals(2, error.origin().line());
        assertTrue(error.message().contains(cause), error.message());
    }
}
