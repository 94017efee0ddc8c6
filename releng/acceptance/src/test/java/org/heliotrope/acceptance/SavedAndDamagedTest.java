package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each sample gives the same result however it is saved, and a result or a plain error however it is damaged. */
class SavedAndDamagedTest {
    private static final int MUTANTS = Integer.getInteger("mutants", 40);
    private static final List<String> INTRUDERS =
            List.of("", " ", "\n", "-", ",", "0", "9999999999", "1e308", "NaN", "é", "<", "*", "\"");

    @TempDir
    Path folder;

    static List<String> samples() {
        return Stream.of(Run.ROOT
                        .resolve("releng/acceptance/src/test/resources/samples")
                        .toFile()
                        .list())
                .sorted()
                .toList();
    }

    /** DynAdjust keeps its stations and its measurements apart. */
    static List<String> wholeNets() {
        return samples().stream()
                .filter(name -> !name.matches(".*\\.(stn|msr)"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("wholeNets")
    void howItIsSavedChangesNothing(String name) throws Exception {
        String text = Samples.text(name);
        JsonNode clean = new Samples(folder).solved(name, text);
        List<byte[]> copies = List.of(
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE),
                text.replace("\n", "  \n\n").getBytes(StandardCharsets.UTF_8),
                text.strip().getBytes(StandardCharsets.UTF_8));
        for (byte[] copy : copies) {
            JsonNode result = InProcess.solved(Files.write(folder.resolve("copy.txt"), copy), folder);
            assertEquals(clean.get("points"), result.get("points"), "copy " + copies.indexOf(copy));
            assertEquals(Samples.warnings(clean), Samples.warnings(result), "copy " + copies.indexOf(copy));
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Timeout(120)
    void damageNeverBreaksTheReader(String name) throws Exception {
        String text = Samples.text(name);
        Random random = new Random(name.hashCode());
        for (int mutant = 0; mutant < MUTANTS; mutant++) {
            String damaged = damage(text, random);
            Path file = new Samples(folder).write(name, damaged);
            Run run = InProcess.run(
                    "convert", file.toString(), "-o", folder.resolve("out.hnet").toString());
            boolean isExplained =
                    run.status() == 0 || run.status() == 2 && run.err().contains(name);
            assertTrue(isExplained && !run.err().matches("(?s).*(broke down|Exception).*"), run.err() + damaged);
        }
    }

    private static String damage(String text, Random random) {
        int at = random.nextInt(text.length());
        List<String> lines = new ArrayList<>(text.lines().toList());
        switch (random.nextInt(8)) {
            case 0 -> {
                return text.substring(0, at);
            }
            case 1 -> lines.remove(at % lines.size());
            case 2 -> lines.add(random.nextInt(lines.size()), lines.get(at % lines.size()));
            default -> {
                int end = Math.min(text.length(), at + random.nextInt(6));
                return text.substring(0, at) + INTRUDERS.get(random.nextInt(INTRUDERS.size())) + text.substring(end);
            }
        }
        return String.join("\n", lines);
    }
}
