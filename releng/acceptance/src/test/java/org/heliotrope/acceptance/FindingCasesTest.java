package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each case is a head "== severity code solver options" over a small faulty net, with an optional line "? words of the message". */
class FindingCasesTest {
    @TestFactory
    Stream<DynamicTest> eachFaultIsNamed(@TempDir Path folder) throws Exception {
        String text = Nets.resource("findings/classics.txt");
        List<String[]> cases = Stream.of(text.split("(?m)^== "))
                .skip(1)
                .map(each -> each.split("\n", 2))
                .toList();
        List<String> files = new ArrayList<>();
        for (String[] each : cases) {
            String[] head = (each[0] + " ").split(" ", 4);
            String body = each[1].replaceAll("(?m)^\\? .*$", "");
            files.add(body.startsWith("example ") ? edited(body) : Nets.hnet(head[2], head[3], body));
        }
        List<JsonNode> results = Nets.adjust(folder, files);
        return IntStream.range(0, cases.size())
                .mapToObj(i -> DynamicTest.dynamicTest(cases.get(i)[0], () -> check(cases.get(i), results.get(i))));
    }

    /** "example NAME", and then pairs of lines: a pattern, and what replaces it. */
    private static String edited(String body) throws IOException {
        List<String> lines = body.strip().lines().toList();
        String text = Nets.example(lines.get(0).substring("example ".length()));
        for (int i = 1; i < lines.size(); i += 2) {
            text = text.replaceAll(lines.get(i), lines.get(i + 1));
        }
        return text;
    }

    private static void check(String[] each, JsonNode result) {
        String[] head = each[0].split(" ");
        String words = Pattern.compile("(?m)^\\? (.*)$")
                .matcher(each[1])
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("");
        assertTrue(
                result.get("findings")
                        .valueStream()
                        .anyMatch(finding -> finding.get("severity").asText().equals(head[0])
                                && finding.get("code").asText().equals(head[1])
                                && finding.get("message").asText().contains(words)),
                each[0] + result.get("findings"));
        if (head[0].equals("error")) {
            assertEquals(0, result.get("values").size() + result.get("points").size());
        }
    }
}
