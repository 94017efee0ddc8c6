package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DynAdjust's own samples, which are not part of the project. These tests run where they lie beside the checkout. */
class DynAdjustTest {
    private static final Path SAMPLES = Run.ROOT.resolveSibling("shared/reference/dynadjust");

    @ParameterizedTest
    @CsvSource({
        "gnss-network,.msr,0.0001",
        "gnss-network,stn.xml,0.0001",
        "urban-network,.stn,0.002",
        "urban-network,msr.xml,0.002"
    })
    void agreesWithDynAdjust(String name, String ending, double tolerance, @TempDir Path folder) throws Exception {
        assumeTrue(Files.isDirectory(SAMPLES));
        JsonNode expected = Run.json(SAMPLES.resolve(name + ".expected.json"));
        JsonNode found = Run.solved(folder, SAMPLES.resolve(name + ending).toString());
        Stream.of("observationCount", "unknownCount", "degreesOfFreedom")
                .forEach(key -> assertEquals(expected.get(key), found.get(key)));
        assertEquals(
                expected.get("sigma0Ratio").asDouble(), found.get("sigma0Ratio").asDouble(), 0.001);
        expected.get("points")
                .properties()
                .forEach(point -> point.getValue()
                        .properties()
                        .forEach(value -> assertEquals(
                                value.getValue().asDouble(),
                                found.get("points")
                                        .get(point.getKey())
                                        .get(value.getKey())
                                        .asDouble(),
                                value.getKey().startsWith("s") ? 1e-5 : tolerance,
                                point.getKey() + " " + value.getKey())));
    }
}
