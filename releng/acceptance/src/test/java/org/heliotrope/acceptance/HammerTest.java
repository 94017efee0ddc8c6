package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of Hammer (1896), against an independent recomputation of his data in double precision. */
class HammerTest {
    @ParameterizedTest
    @CsvSource({
        "hammer-intersection.hnet,P,10,38298.497027,19333.830240,13.86998,0.076536,0.099463,0.100100,0.075702,99.9118,-12.1626 -1.6351 -11.8568 15.7922 -6.0458",
        "hammer-resection.hnet,W,5.5,30813.820688,12421.640314,8.44177,0.019480,0.026474,0.027909,0.017363,113.8449,8.6873 4.3777 -10.3096 2.1697 -2.8570"
    })
    void isReproduced(
            String file,
            String name,
            double sigma,
            double x,
            double y,
            double m0,
            double sx,
            double sy,
            double a,
            double b,
            double azimuth,
            String residuals,
            @TempDir Path folder)
            throws Exception {
        JsonNode result = Run.solved(folder, Run.example(file));
        JsonNode point = result.get("points").get(name);
        assertEquals(3, result.get("degreesOfFreedom").asInt());
        assertEquals(m0, sigma * result.get("sigma0Ratio").asDouble(), 1e-4);
        assertArrayEquals(
                new double[] {x, y, sx, sy, a, b},
                Stream.of("/x", "/y", "/sx", "/sy", "/ellipse/a", "/ellipse/b")
                        .mapToDouble(key -> point.at(key).asDouble())
                        .toArray(),
                2e-6);
        assertEquals(azimuth, point.at("/ellipse/azimuth").asDouble(), 1e-3);
        assertArrayEquals(
                Stream.of(residuals.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                result.findValues("residual").stream()
                        .mapToDouble(degrees -> 3600 * degrees.asDouble())
                        .toArray(),
                1e-3);
    }
}
