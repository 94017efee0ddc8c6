package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Systems, geoids and changes of datum, from the command line. */
class EarthJobsTest {
    private static final Path CASES = Run.ROOT.resolve("releng/acceptance/src/test/resources/cases/earth");
    private static final String COLORADO = """
            PROJCS["NAD_1983_StatePlane_Colorado_Central_FIPS_0502_Feet",GEOGCS["GCS_North_American_1983",
            DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],
            UNIT["Degree",0.0174532925199433]],PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",3000000.0],
            PARAMETER["False_Northing",1000000.0],PARAMETER["Central_Meridian",-105.5],PARAMETER["Standard_Parallel_1",38.45],
            PARAMETER["Standard_Parallel_2",39.75],PARAMETER["Latitude_Of_Origin",37.83333333333334],UNIT["Foot_US",0.3048006096012192]]
            """;

    @TempDir
    Path scratch;

    @Test
    void aJobOnAPrjFileStaysInItsFeetWhenTheFileIsGone() throws Exception {
        Path prj = Files.writeString(scratch.resolve("site.prj"), "\uFEFF" + COLORADO.replace("\n", "\r\n"));
        run(0, "convert", job("foot-grid-without-unit"), "job.hnet", "system=" + prj);
        Files.delete(prj);
        assertEquals(
                516824.4076,
                solve(scratch.resolve("job.hnet")).at("/points/P/gridX").asDouble(),
                0.003);
        run(0, "adjust", scratch.resolve("job.hnet"), "points.csv");
        String points = Files.readString(scratch.resolve("points.csv"));
        assertTrue(points.contains("north [US ft]") && points.contains("A,1694827.34400,3143422.53700"), points);
    }

    @Test
    void aSavedNetKeepsItsDefinitionAgainstTheRegistry() throws Exception {
        run(0, "convert", job("clarke-1880-flattening"), "job.hnet", "system=Nahrwan 1967 / UTM zone 40N");
        Path saved = scratch.resolve("job.hnet");
        assertEquals(55.3, solve(saved).at("/points/A/longitude").asDouble(), 3e-8);
        Files.writeString(
                saved,
                Files.readString(saved)
                        .replace("Longitude of natural origin\",57,", "Longitude of natural origin\",56,"));
        assertEquals(54.3, solve(saved).at("/points/A/longitude").asDouble(), 3e-8);
    }

    /** The expected place is PROJ's. */
    @Test
    void aDatumChangesOnlyByANamedTransformationWhoseAccuracyIsReported() throws Exception {
        Path points = job("dhdn-vectors-unturned");
        String refusal = run(2, "convert", points, "no.hnet", "from-system=EPSG:31467", "system=EPSG:25832")
                .err();
        assertTrue(refusal.contains("EPSG:1776, DHDN to ETRS89 (2), 3.00 m"), refusal);
        run(
                0,
                "convert",
                points,
                "utm.hnet",
                "from-system=EPSG:31467",
                "system=EPSG:25832",
                "transformation=EPSG:1776");
        JsonNode point = solve(scratch.resolve("utm.hnet")).at("/points/A");
        assertEquals(5549663.7403, point.get("gridX").asDouble(), 2e-4);
        assertEquals(478472.7587, point.get("gridY").asDouble(), 2e-4);
        assertEquals(112.4, point.get("height").asDouble(), 1e-9);
        run(0, "adjust", scratch.resolve("utm.hnet"), "report.txt");
        assertTrue(Files.readString(scratch.resolve("report.txt"))
                .replaceAll("\\s+", " ")
                .contains("by EPSG:1776, DHDN to ETRS89 (2), with a stated accuracy of 3 m"));
    }

    /** The vectors were made with 6.7 ppm, and with rotations of 0.202, 0.045 and -2.455 seconds about X, Y and Z. */
    @Test
    void theVectorsParametersAreFoundAndTested() throws Exception {
        JsonNode values = solve(job("dhdn-vectors-estimated"), "system=EPSG:31467", "vector-parameters=estimate")
                .get("values");
        assertEquals(6.7e-6, values.get("vector_scale").asDouble(), 2e-8);
        double latitude = Math.toRadians(50.1);
        double longitude = Math.toRadians(8.7);
        double aboutUp = Math.cos(latitude) * (0.202 * Math.cos(longitude) + 0.045 * Math.sin(longitude))
                - 2.455 * Math.sin(latitude);
        assertEquals(
                aboutUp, 3600 * Math.toDegrees(values.get("vector_rotation_up").asDouble()), 0.005);
        assertTrue(values.get("vector_scale_test").asDouble() > 10);
    }

    @Test
    void parametersThatOneBaseCannotDetermineAreHeldAndNamed() throws Exception {
        JsonNode result = solve(job("dhdn-vectors-unturned"), "system=EPSG:31467", "vector-parameters=estimate");
        assertEquals(
                4,
                result.findValuesAsText("code").stream()
                        .filter("parameter-undetermined"::equals)
                        .count());
    }

    @Test
    void aMisfitThatTheGeoidOrTheFrameExplainsIsNotBlamedOnAPoint() throws Exception {
        assertEquals(
                "geoid-missing",
                solve(job("gnss-levelling-no-geoid"), "system=EPSG:25832")
                        .at("/findings/0/code")
                        .asText());
        JsonNode turned =
                solve(job("dhdn-vectors-estimated"), "system=EPSG:31467").at("/findings/0");
        assertTrue(turned.get("message").asText().contains("rotated by 2.5″ and scaled by 6.7 ppm"), turned.toString());
    }

    /** The two places are PROJ's, by EPSG:10586 at the epoch 1997. */
    @Test
    void anObservedPositionComesFromItsFrameAtItsEpoch() throws Exception {
        Path net = Files.writeString(scratch.resolve("ppp.hnet"), """
                <heliotrope version="2"><earthFrame system="EPSG:7930"/><point name="A" roleX="unknown" roleY="unknown" roleZ="unknown"/>
                <cluster><observedCoordinate from="A" axis="x" value="4075580.568" sigma="0.005"/>
                <observedCoordinate from="A" axis="y" value="931853.070" sigma="0.005"/>
                <observedCoordinate from="A" axis="z" value="4801568.227" sigma="0.005"/></cluster></heliotrope>
                """);
        assertTrue(solve(net).findValuesAsText("code").contains("vector-frame-missing"));
        assertTrue(run(1, "adjust", net, "result.json", "vector-frame=ITRF2020")
                .err()
                .contains("have no epoch"));
        JsonNode point =
                solve(net, "vector-frame=ITRF2020", "vector-epoch=1997").at("/points/A");
        assertEquals(4075580.74098, point.get("x").asDouble(), 1e-4);
        assertEquals(931852.98177, point.get("y").asDouble(), 1e-4);
        assertEquals(4801568.10217, point.get("z").asDouble(), 1e-4);
    }

    /** Both orders give a scale near 1 here, so only the area of use can tell. */
    @Test
    void aListWithoutHeadsTakesTheOrderThatLiesInItsGrid() throws Exception {
        Path list = Files.writeString(
                scratch.resolve("list.txt"), "1,446000.0,1141000.0,24.7\n2,446100.0,1141100.0,25.1\n");
        run(0, "convert", list, "list.csv", "system=EPSG:27700");
        String written = Files.readString(scratch.resolve("list.csv"));
        assertTrue(
                written.contains("name,north [m],east [m]") && written.contains("1,1141000.00000,446000.00000"),
                written);
    }

    /** The level distance follows from the slope distance and the zenith angle from A to B. */
    @Test
    void groundCoordinatesGiveGroundDistances() throws Exception {
        JsonNode points = solve(job("grid-newer-than-registry"), "system=EPSG:9377", "ground=A")
                .get("points");
        assertEquals(2071914.809, points.at("/A/groundX").asDouble(), 1e-6);
        double level = 414.8311 * Math.sin(99.107071 * Math.PI / 200);
        double onGround = Math.hypot(
                points.at("/B/groundX").asDouble() - 2071914.809,
                points.at("/B/groundY").asDouble() - 4878039.120);
        assertEquals(level, onGround, 0.001);
    }

    /** A geoid that rises 1 m in 0.1 degrees northwards tilts the plumb line by that slope towards the south. */
    @Test
    void deflectionsComeFromTheGeoidsSlope() throws Exception {
        ByteBuffer grid = ByteBuffer.allocate(56)
                .putDouble(49.95)
                .putDouble(8.95)
                .putDouble(0.1)
                .putDouble(0.1)
                .putInt(2)
                .putInt(2);
        Path file = Files.write(
                scratch.resolve("tilt.gtx"),
                grid.putFloat(40).putFloat(40).putFloat(41).putFloat(41).array());
        Path net = Files.writeString(scratch.resolve("star.hnet"), """
                <heliotrope version="2"><earthFrame system="EPSG:4258"/><settings angleUnit="degree"/>
                <point name="A" x="50" y="9" z="0" roleX="unknown" roleY="unknown" roleZ="fixed"/>
                <cluster><latitude from="A" value="50deg" sigma="1sec"/><longitude from="A" value="9deg" sigma="1sec"/></cluster></heliotrope>
                """);
        double slope = 1 / (0.1 * 111_229);
        assertEquals(50, solve(net, "geoid=" + file).at("/points/A/latitude").asDouble(), 1e-9);
        assertEquals(
                50 + Math.toDegrees(slope),
                solve(net, "geoid=" + file, "deflections=geoid")
                        .at("/points/A/latitude")
                        .asDouble(),
                1e-7);
    }

    @Test
    void aNewPointBeyondTheGeoidsEdgeIsAnError() throws Exception {
        ByteBuffer grid = ByteBuffer.allocate(56)
                .putDouble(47.44)
                .putDouble(11)
                .putDouble(0.1)
                .putDouble(0.2)
                .putInt(2)
                .putInt(2);
        Path file = Files.write(
                scratch.resolve("north.gtx"),
                grid.putFloat(48).putFloat(48).putFloat(48).putFloat(48).array());
        String errors = run(
                        1, "adjust", job("gnss-heights-no-geoid"), "result.json", "system=EPSG:25832", "geoid=" + file)
                .err();
        assertTrue(errors.contains("error: The geoid north.gtx has no value at B, C, D"), errors);
    }

    /** DynAdjust ships this figure for the net after its own transformation to GDA2020. */
    @Test
    void dynAdjustsFramesAreFollowedOnceTheDatumIsNamed() throws Exception {
        Path net = Run.ROOT.resolveSibling("shared/reference/dynadjust/gnss-network.msr");
        assumeTrue(Files.exists(net));
        assertEquals(336.64, solve(net, "system=GDA2020").get("sumOfSquares").asDouble(), 0.005);
    }

    /** EGM96 is 85.391 m at this node. */
    @Test
    void aStarNetProjectTakesTheNamedGeoidAndKeepsItsEllipsoidalHeights() throws Exception {
        Files.writeString(
                scratch.resolve("job.snproj"),
                "*STAR*NET 3\n[Adjustment]\nadjustment_type 3D\nlinear_units Meters\ngeoid_height 80\ngeoid_modeling 1\n");
        Path data = Files.writeString(
                scratch.resolve("job.dat"),
                ".LONGITUDE NegativeWest\nPH A -8-15-00 147-15-00 100 ! ! !\nG1 A-B 10 10 10\nG2 1e-6 1e-6 1e-6\nG3 0 0 0\n");
        assertTrue(solve(data).findValuesAsText("code").contains("setting-unfollowed"));
        JsonNode result = solve(data, "geoid=egm96");
        assertFalse(result.findValuesAsText("code").contains("setting-unfollowed"));
        assertEquals(100, result.at("/points/A/ellipsoidalHeight").asDouble(), 1e-6);
        assertEquals(100 - 85.391, result.at("/points/A/height").asDouble(), 1e-3);
    }

    private static Path job(String name) {
        return CASES.resolve(name).resolve("job.csv");
    }

    private JsonNode solve(Path file, String... options) throws Exception {
        run(0, "adjust", file, "result.json", options);
        return Run.json(scratch.resolve("result.json"));
    }

    private Run run(int status, String command, Path file, String output, String... options) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of(command, file.toString(), "-o", scratch.resolve(output).toString()));
        for (String option : options) {
            arguments.addAll(List.of("--option", option));
        }
        Run run = InProcess.run(arguments.toArray(String[]::new));
        assertEquals(status, run.status(), run.err());
        return run;
    }
}
