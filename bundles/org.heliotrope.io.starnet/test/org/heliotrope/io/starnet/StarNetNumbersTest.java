package org.heliotrope.io.starnet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.BandMatrix;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Heights, weights and roles, each worked out by hand. In the texts, a semicolon ends a line. */
class StarNetNumbersTest {
    private static final String VECTOR = "P A 0-0-0 0-0-0 0 ! ! !;G1 A-B 0 3000 4000;";

    @TempDir
    Path folder;

    private final List<String> codes = new ArrayList<>();

    @Test
    void instrumentAndTargetHeightsAreInTheUnitsInForce() throws IOException {
        ObservationData slope = first(".3D;.UNITS FeetInt;DV A-B 100 90-0-0 5/6");
        assertEquals(1.524, slope.instrumentHeight(), 1e-12);
        assertEquals(1.8288, slope.targetHeight(), 1e-12);
        assertEquals(2.25, first(".3D;.DELTA ON;V A-B 2 1.5/1.25").value(), 1e-12);
        assertTrue(codes.contains("rise-reduced"));
        assertEquals(
                ObservationType.ZENITH_ANGLE,
                first(".3D;.DELTA ON;.DELTA OFF;V A-B 90-0-0").type());
    }

    @ParameterizedTest
    @CsvSource({"1.5/0, true", "0/1.5, true", "0/0, false"})
    void heightsBesideAPlaneDistanceAreReported(String heights, boolean isReported) throws IOException {
        read(".2D;D A-B 100 " + heights);
        assertEquals(isReported, codes.contains("heights-unused"));
    }

    /** 2 mm and 10 ppm of 100 m, with twice 2 mm of centring: √(9 + 8) mm. */
    @Test
    void aSightedHeightDifferenceHasTheProjectsError() throws IOException {
        project("adjustment_type 3D;delta_elev_std_err 0.002;delta_elev_ppm 10;vertical_centering_error 0.002");
        assertEquals(
                Math.sqrt(17) / 1000,
                read(".DELTA ON;DV A-B 100 2").observations().get(1).sigma(),
                1e-12);
    }

    @Test
    void theProjectsFiguresAreInItsUnits() throws IOException {
        project("linear_units FeetInt;angle_output_units GONS;distance_std_err 0.01;edm_ppm 10;angle_std_err 2");
        Snapshot network = read("M A-B-C 100 1000");
        assertEquals(0.002 * Angles.GON, network.observations().get(0).sigma(), 1e-15);
        assertEquals(2 * 0.003048, network.observations().get(1).sigma(), 1e-12);
        assertEquals(
                List.of(AngleUnit.GON, LengthUnit.FOOT),
                List.of(network.settings().angleUnit(), network.settings().lengthUnit()));
    }

    @Test
    void statedErrorsFollowTheUnits() throws IOException {
        assertEquals(0.02, first(".MULT 2;D A-B 100 0.01").sigma(), 1e-12);
        assertEquals(5 * Angles.CC, first(".UNITS GONS CC;A A-B-C 100 5").sigma(), 1e-15);
        assertEquals(100, first(".UNITS FeetInt;.UNITS;D A-B 100").value());
        project("level_section_type Turns;level_std_err 0.002");
        assertEquals(0.006, first("L A-B 1 9").sigma(), 1e-12);
    }

    /** The roles of north, east and height, and the standard deviations of those that are weighted. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .2D;C A 1 2 0.01 0.02|weighted weighted unused [0.01, 0.02]
            .2D;C A 1 2 0.01 !|weighted fixed unused [0.01]
            .2D;C A 1 2 30 !|fixed fixed fixed []
            .3D;C A 1 2 0.5 !|fixed fixed fixed []
            .3D;C A 1 2 3 ! * 0.03|fixed unused weighted [0.03]
            .3D;.ORDER EN;C B 0 0;.ORDER NE;C A 1 2 3 ! 0.02 *|fixed weighted unused [0.02]
            .2D;C A 7 8;C A 1 2 0.01 0.02|weighted weighted unused [0.01, 0.02]
            .2D;C A 1 2 ! !;C A 7 8 0.01 0.02|fixed fixed unused []
            """)
    void fixityMakesRoles(String text, String expected) throws IOException {
        Snapshot network = read(text);
        PointData point = network.points().get(network.indexOf("A"));
        Axes axes = network.frame().axes();
        List<Role> roles =
                axes == Axes.NE ? List.of(point.roleX(), point.roleY()) : List.of(point.roleY(), point.roleX());
        List<Double> sigmas =
                network.observations().stream().map(ObservationData::sigma).toList();
        assertEquals(
                expected,
                roles.get(0).getName() + " " + roles.get(1).getName() + " "
                        + point.roleZ().getName() + " " + sigmas);
        assertEquals(1, axes.north(point.coordinates().x(), point.coordinates().y()));
    }

    @ParameterizedTest
    @CsvSource({"'', -10.5", ".LONG Neg;, 10.5", ".LONG Neg;.LONG;, -10.5", ".LONG Pos;, -10.5"})
    void longitudesCountWestUnlessAnOptionSaysOtherwise(String options, double east) throws IOException {
        Snapshot network = read(options + "P A 45-15-00 10-30-00 ! !");
        Geodetic place = network.frame()
                .earth()
                .orElseThrow()
                .geodetic(network.points().get(0).coordinates(), 0);
        assertEquals(45.25, Math.toDegrees(place.latitude()), 1e-9);
        assertEquals(east, Math.toDegrees(place.longitude()), 1e-9);
    }

    @Test
    void refractionIsHalfOfKAndCannotChangeAfterASight() throws IOException {
        assertEquals(0.2, read(".3D;.REF 0.1;V A-B 90-0-0").settings().refraction());
        assertFalse(codes.contains("option-unknown"));
        assertEquals(0.14, read(".3D;V A-B 90-0-0;.REF 0.1").settings().refraction());
        assertTrue(codes.contains("option-unknown"));
    }

    @Test
    void aVectorMayHaveErrorsAndCorrelationsOrNone() throws IOException {
        BandMatrix stated = read(".GPS WEIGHT STDERR;" + VECTOR + "G2 0.002 0.003 0.004;G3 0.5 -0.25 0.1")
                .groups()
                .get(0)
                .covariance()
                .orElseThrow();
        assertArrayEquals(new double[] {4e-6, 3e-6, -2e-6, 9e-6, 1.2e-6, 16e-6}, stated.values(), 1e-15);
        project("gps_defaults_stderr 0.005;gps_defaults_ppm 2");
        assertEquals(0.015, first(VECTOR).sigma(), 1e-12);
        assertTrue(codes.contains("vector-unweighted"));
    }

    @Test
    void withinASetASightMayNameOnlyItsTarget() throws IOException {
        assertEquals(
                List.of("A", "C"),
                read(".3D;DB A;DN B 0-0-0;DV C 10 90-0-0;DE")
                        .observations()
                        .get(1)
                        .points());
    }

    private void project(String settings) throws IOException {
        Files.writeString(folder.resolve("job.snproj"), ("*STAR*NET 3;[Adjustment];" + settings).replace(';', '\n'));
    }

    private ObservationData first(String text) throws IOException {
        return read(text).observations().get(0);
    }

    private Snapshot read(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("job.dat"), text.replace(';', '\n'));
        try (InputStream in = Files.newInputStream(file)) {
            return Snapshot.of(new StarNetImporter()
                    .read(in, new Transfer(file, Options.NONE, Progress.NONE, finding -> codes.add(finding.code()))));
        }
    }
}
