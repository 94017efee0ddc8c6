package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One small job, computed from chosen coordinates and written in every field format: two set-ups with rounds in both faces, and a side shot.
 * The files differ in their units, their zero of the circle, and what the instrument has applied.
 */
class InstrumentSamplesTest {
    private static final Map<String, double[]> TRUTH = Map.of(
            "1", new double[] {1000, 2000, 100},
            "2", new double[] {1180, 2090, 104},
            "3", new double[] {1060, 2210, 101.5},
            "4", new double[] {1030, 1950, 99});

    @TempDir
    Path folder;

    private JsonNode merged(String... files) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("convert", "-o", folder.resolve("result.json").toString()));
        Stream.of(files).forEach(name -> arguments.add(folder.resolve(name).toString()));
        Run run = InProcess.run(arguments.toArray(String[]::new));
        assertEquals(0, run.status(), run.err());
        return Run.json(folder.resolve("result.json"));
    }

    private static void assertTruth(JsonNode result) {
        TRUTH.forEach((name, place) -> Samples.assertPlace(result, name, place[0], place[1], place[2], 0.001));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "yard.jxl",
                "yard.rw5",
                "yard.m5",
                "yard.sdr",
                "yard-narrow.sdr",
                "yard.gt7",
                "yard.raw",
                "yard-land.xml",
                "yard.gsi"
            })
    void eachFormatGivesTheChosenCoordinatesWithNoOption(String name) throws Exception {
        JsonNode result = new Samples(folder).solved(name, Samples.text(name));
        assertTruth(result);
        assertEquals(
                List.of(),
                Samples.warnings(result).stream()
                        .filter(code -> !code.matches("role-assumed|global-test.*"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"yard.gt6", "yard.gt7"})
    void controlPlacesAJobWithNoCoordinatesOrWithDummies(String name) throws Exception {
        Samples samples = new Samples(folder);
        samples.write(
                name,
                Samples.text(name).replaceAll("XYZ +2210.*\n", "").replaceAll("XYZ .*", "XYZ     500000,70000,0"));
        samples.write("control.csv", "name,north,east,height,role\n2,1180,2090,104,fixed\n3,1060,2210,101.5,fixed\n");
        assertTruth(merged(name, "control.csv"));
        assertTruth(merged("control.csv", name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"yard.rw5", "yard.m5", "yard.sdr", "yard.gt6", "yard.gt7", "yard.raw", "yard.gsi", "dini.m5"})
    void aJobThatWasDownloadedTwiceCountsOnce(String name) throws Exception {
        Samples samples = new Samples(folder);
        JsonNode once = samples.solved(name, Samples.text(name));
        JsonNode twice = samples.solved(name, Samples.text(name).repeat(2));
        assertEquals(once.get("degreesOfFreedom"), twice.get("degreesOfFreedom"));
        assertTrue(Samples.warnings(twice).contains("records-copied"));
    }

    @Test
    void aDiniGivesItsHeightsWithoutTheWithdrawnSetUp() throws Exception {
        JsonNode result = new Samples(folder).solved("dini.m5", Samples.text("dini.m5"));
        assertEquals(50, result.at("/points/BM1/z").asDouble(), 1e-6);
        assertEquals(49.85, result.at("/points/BM2/z").asDouble(), 1e-6);
        assertEquals(50.6, result.at("/points/K7/z").asDouble(), 1e-6);
        assertEquals(1, result.get("degreesOfFreedom").asInt());
        assertTrue(result.findValuesAsText("code").contains("records-withdrawn"));
        assertFalse(Samples.warnings(result).contains("summary-disagrees"));
    }

    /** The base is on the equator at 10 m, and the rover 0.01° east of it at 30 m; their antennas are 1.5 m and 2 m high. */
    @Test
    void aVectorIsReducedFromTheAntennasToTheMarks() throws Exception {
        JsonNode rover = new Samples(folder)
                .solved("rover.jxl", Samples.text("rover.jxl"))
                .at("/points/R1");
        assertEquals(0.01, rover.get("longitude").asDouble(), 1e-9);
        assertEquals(30, rover.get("ellipsoidalHeight").asDouble(), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:4326", "EPSG:32631"})
    void aGeoidLeavesTheEllipsoidalHeightOfABaseAlone(String system) throws Exception {
        JsonNode rover = new Samples(folder)
                .solved("rover.jxl", Samples.text("rover.jxl"), "system=" + system, "geoid=egm96")
                .at("/points/R1");
        assertEquals(30, rover.get("ellipsoidalHeight").asDouble(), 1e-3);
        // EGM96 lies 17.16 m above the ellipsoid at 0°, 0°.
        assertEquals(30 - 17.16, rover.get("height").asDouble(), 0.02);
    }
}
