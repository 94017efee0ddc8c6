package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Turns a folder of cases into tests. The README beside the cases describes their case.json. */
final class Cases {
    private static final Path FIXTURES = Run.ROOT.resolve("releng/acceptance/src/test/resources/cases");

    private final Path folder;
    private final JsonNode wanted;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> findings = new ArrayList<>();
    private JsonNode result = MissingNode.getInstance();

    private Cases(Path folder) throws IOException {
        this.folder = folder;
        wanted = Run.json(folder.resolve("case.json"));
    }

    /** One test for each case of this kind. */
    static List<DynamicTest> of(String kind, Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> folders = Files.list(FIXTURES.resolve(kind))) {
            for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
                String name = folder.getFileName().toString();
                tests.add(
                        DynamicTest.dynamicTest(name, () -> new Cases(folder).check(scratch.resolve(name + ".json"))));
            }
        }
        assertFalse(tests.isEmpty(), kind);
        return tests;
    }

    private void check(Path output) throws IOException, ReflectiveOperationException {
        assertTrue(wanted.has("right") || wanted.has("says"), "The case could not fail.");
        run(output);
        List<String> wrong = wanted.has("right") ? wrongNumbers(wanted.get("right")) : List.of();
        List<String> unsaid = new ArrayList<>();
        for (JsonNode pattern : wanted.path("says")) {
            if (!anyMatches(warnings, pattern)) {
                unsaid.add("no warning matches " + pattern);
            }
        }
        List<String> shortfalls = new ArrayList<>();
        boolean oneIsEnough = wanted.path("either").asBoolean() && wanted.has("right") && wanted.has("says");
        if (!oneIsEnough || !wrong.isEmpty() && !unsaid.isEmpty()) {
            shortfalls.addAll(wrong);
            shortfalls.addAll(unsaid);
        }
        for (JsonNode pattern : wanted.path("never")) {
            if (anyMatches(findings, pattern)) {
                shortfalls.add("a finding matches " + pattern);
            }
        }
        assertEquals(List.of(), shortfalls, folder.getFileName() + ": " + findings);
    }

    private void run(Path output) throws IOException, ReflectiveOperationException {
        List<String> arguments = new ArrayList<>();
        for (JsonNode argument : wanted.get("args")) {
            arguments.add(withWholePath(argument.asText()));
        }
        Collections.addAll(arguments, "-o", output.toString());
        Run run = InProcess.run(arguments.toArray(String[]::new));
        if (!Files.exists(output)) {
            warnings.add(run.err());
            findings.add(run.err());
            return;
        }
        result = Run.json(output);
        for (JsonNode finding : result.path("findings")) {
            findings.add(finding.get("message").asText());
            if (!finding.get("severity").asText().equals("info")) {
                warnings.add(finding.get("message").asText());
            }
        }
    }

    /** A file of the case may be an argument, or the value of an option. */
    private String withWholePath(String argument) {
        int start = argument.indexOf('=') + 1;
        File file = new File(folder.toFile(), argument.substring(start));
        return file.isFile() ? argument.substring(0, start) + file : argument;
    }

    private List<String> wrongNumbers(JsonNode right) {
        if (!result.path("status").asText().equals("solved")) {
            return List.of("not solved");
        }
        List<String> wrong = new ArrayList<>();
        for (Map.Entry<String, JsonNode> point : right.path("points").properties()) {
            JsonNode found = result.path("points").path(point.getKey());
            for (Map.Entry<String, JsonNode> value : point.getValue().properties()) {
                String name = point.getKey() + "." + value.getKey();
                wrong.addAll(off(
                        name,
                        found.path(value.getKey()),
                        value.getValue(),
                        right.get("tolerance").asDouble()));
            }
        }
        for (Map.Entry<String, JsonNode> value : right.path("values").properties()) {
            JsonNode found = result.path("values").path(value.getKey());
            wrong.addAll(off(
                    value.getKey(),
                    found,
                    value.getValue().get(0),
                    value.getValue().get(1).asDouble()));
        }
        if (right.has("degreesOfFreedom")) {
            wrong.addAll(off("degreesOfFreedom", result.path("degreesOfFreedom"), right.get("degreesOfFreedom"), 0));
        }
        if (right.has("sigma0Ratio")) {
            JsonNode ratio = right.get("sigma0Ratio");
            wrong.addAll(off(
                    "sigma0Ratio",
                    result.path("sigma0Ratio"),
                    ratio.get(0),
                    ratio.get(1).asDouble()));
        }
        return wrong;
    }

    private static List<String> off(String name, JsonNode found, JsonNode right, double tolerance) {
        boolean isNear = found.isNumber() && Math.abs(found.asDouble() - right.asDouble()) <= tolerance;
        return isNear ? List.of() : List.of(name + " is " + found + ", not " + right);
    }

    private static boolean anyMatches(List<String> messages, JsonNode pattern) {
        int flags = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS;
        return messages.stream()
                .anyMatch(Pattern.compile(pattern.asText(), flags).asPredicate());
    }
}
