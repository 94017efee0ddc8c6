package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Small files of our own, one for each format, and what the product makes of them. */
record Samples(Path folder) {
    static String text(String name) throws IOException {
        return Nets.resource("samples/" + name);
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    JsonNode solved(String name, String text, String... options) throws IOException, ReflectiveOperationException {
        return InProcess.solved(write(name, text), folder, options);
    }

    /** The error with which a file is refused. */
    String refusal(String name, String text, String... more) throws IOException, ReflectiveOperationException {
        List<String> arguments =
                new ArrayList<>(List.of("adjust", write(name, text).toString()));
        Collections.addAll(arguments, more);
        Run run = InProcess.run(arguments.toArray(String[]::new));
        assertEquals(2, run.status(), run.err());
        return run.err();
    }

    static List<String> warnings(JsonNode result) {
        return result.get("findings")
                .valueStream()
                .filter(finding -> !finding.get("severity").asText().equals("info"))
                .map(finding -> finding.get("code").asText())
                .toList();
    }

    static void assertPlace(JsonNode result, String point, double x, double y, double z, double tolerance) {
        JsonNode found = result.get("points").get(point);
        assertArrayEquals(
                new double[] {x, y, z},
                new double[] {
                    found.get("x").asDouble(),
                    found.get("y").asDouble(),
                    found.get("z").asDouble()
                },
                tolerance,
                point);
    }

    /** One key of all observations, in their order. */
    static double[] column(JsonNode result, String key) {
        return result.get("observations")
                .valueStream()
                .mapToDouble(each -> each.get(key).asDouble())
                .toArray();
    }
}
