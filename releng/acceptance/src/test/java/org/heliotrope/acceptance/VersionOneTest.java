package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every example as release 1.0.0 saved it gives what that release gave, also after it has been saved again. */
class VersionOneTest {
    @TempDir
    Path folder;

    @Test
    void eachExampleGivesItsOldResult() throws Exception {
        Map<String, List<String[]>> expected = new LinkedHashMap<>();
        for (String line :
                Nets.resource("version-1/results.csv").lines().skip(1).toList()) {
            String[] row = line.split(",");
            expected.computeIfAbsent(row[0], any -> new ArrayList<>()).add(row);
        }
        List<String> files = new ArrayList<>();
        for (String name : expected.keySet()) {
            boolean isExample = Files.exists(Path.of(Run.example(name + ".hnet")));
            String text = isExample ? Nets.example(name) : Nets.resource("version-1/" + name + ".hnet");
            assertTrue(
                    text.contains("<heliotrope version=\"1\">"), name + " needs a copy in format 1 beside results.csv");
            files.add(text);
        }
        assertGive(expected, Nets.adjust(folder, files));
        assertGive(expected, Nets.adjust(folder, savedAgain(files.size())));
    }

    private List<String> savedAgain(int count) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("adjust", "--out-dir", "saved", "--format", "hnet"));
        for (int i = 0; i < count; i++) {
            arguments.add(i + ".hnet");
        }
        Run.in(folder, arguments.toArray(String[]::new));
        List<String> saved = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            saved.add(Files.readString(folder.resolve("saved/" + i + ".hnet")));
            assertTrue(saved.get(i).contains("<heliotrope version=\"2\">"));
        }
        return saved;
    }

    private static void assertGive(Map<String, List<String[]>> expected, List<JsonNode> results) {
        Iterator<JsonNode> next = results.iterator();
        for (List<String[]> rows : expected.values()) {
            JsonNode result = next.next();
            for (String[] row : rows) {
                assertEquals(Double.parseDouble(row[2]), result.at(row[1]).asDouble(Double.NaN), 1e-6, row[0] + row[1]);
            }
        }
    }
}
