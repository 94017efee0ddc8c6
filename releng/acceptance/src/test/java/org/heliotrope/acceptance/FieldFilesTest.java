package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files, which are not part of the project. These tests run where the files lie beside the checkout. */
class FieldFilesTest {
    private static final Path FIELD = Run.ROOT.resolveSibling("shared/field");

    @TempDir
    Path folder;

    @BeforeEach
    void requireTheFiles() {
        assumeTrue(Files.isDirectory(FIELD));
    }

    @Test
    void hansensProblem() throws Exception {
        JsonNode result = Run.solved(folder, FIELD.resolve("hansen.gkf").toString());
        assertEquals(302.0165, result.at("/points/T3/x").asDouble(), 1e-4);
        assertEquals(346.3166, result.at("/points/T4/y").asDouble(), 1e-4);
        assertEquals(List.of("no-redundancy"), result.findValuesAsText("code"));
    }

    @Test
    void slopeDataOnPlanePointsIsUnusedWithOneWarning() throws Exception {
        JsonNode result =
                Run.solved(folder, FIELD.resolve("slope-data-2d-points.gkf").toString());
        assertEquals(26, result.get("degreesOfFreedom").asInt());
        assertEquals(1, Collections.frequency(result.findValuesAsText("severity"), "warning"));
        assertEquals(80, result.at("/findings/0/observations").size());
    }

    @Test
    void twoFacesAdjustOnceThePointsAreSpatial() throws Exception {
        Path file = FIELD.resolve("two-faces-2d-points.gkf");
        Run run = Run.in(folder, "adjust", file.toString());
        assertEquals(1, run.status());
        assertTrue(run.err().lines().findFirst().orElseThrow().contains("3D"), run.err());

        Files.writeString(folder.resolve("3d.gkf"), Files.readString(file).replace("=\"xy\"", "=\"xyz\""));
        JsonNode station = Run.solved(folder, "3d.gkf").at("/points/ST1");
        assertArrayEquals(
                new double[] {14571.202, 7508.514, 161.961},
                Stream.of("x", "y", "z")
                        .mapToDouble(axis -> station.get(axis).asDouble())
                        .toArray(),
                0.002);
    }

    @ParameterizedTest
    @CsvSource({
        "old-dialect.gkf,0,old-angle-sense",
        "no-network-element.gkf,1,no-network-element",
        "no-network-element.gkf,1,no-coordinates"
    })
    void oddFilesAreReadWithAFinding(String file, int status, String code) throws Exception {
        assertEquals(
                status,
                Run.in(folder, "adjust", FIELD.resolve(file).toString(), "-o", "r.json")
                        .status());
        assertTrue(Run.json(folder.resolve("r.json")).findValuesAsText("code").contains(code));
    }

    @ParameterizedTest
    @CsvSource({"network-code21.gsi,300,22,4", "two-faces-dms.gsi,48,6,4", "digital-level.gsi,48,0,2"})
    void gsiFilesAdjustAsFreeNets(String file, int observations, int setUps, int defect) throws Exception {
        JsonNode result = Run.solved(folder, FIELD.resolve(file).toString());
        assertEquals(
                List.of(observations, setUps, defect),
                List.of(
                        result.get("observationCount").asInt(),
                        result.get("orientations").size(),
                        result.get("datumDefect").asInt()));
        assertEquals(setUps == 0 ? 2 : 0, Collections.frequency(result.findValuesAsText("code"), "summary-disagrees"));
    }

    @Test
    void aListOfCoordinatesKeepsItsMissingHeights() throws Exception {
        assertEquals(
                0,
                Run.in(folder, "convert", FIELD.resolve("coordinates.gsi").toString(), "-o", "points.csv")
                        .status());
        assertTrue(Files.readString(folder.resolve("points.csv"))
                .contains("9001,173419.64100,698460.33200,-0.09200,fixed"));
    }

    @Test
    void sightsWithoutAStationAskForIt() throws Exception {
        String file = FIELD.resolve("no-station-cr.gsi").toString();
        Run asked = Run.in(folder, "adjust", file);
        assertTrue(asked.status() == 2 && asked.err().contains("station="), asked.err());
        assertEquals(0, Run.in(folder, "adjust", file, "--option", "station=S").status());
    }
}
