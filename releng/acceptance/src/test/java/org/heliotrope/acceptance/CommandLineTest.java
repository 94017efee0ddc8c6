package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void adjustPrintsASummaryAndWritesRelativeToTheCaller() throws Exception {
        Files.copy(Path.of(Run.example("hammer-resection.hnet")), folder.resolve("Süd netz.hnet"));
        Run run = Run.in(folder, "adjust", "Süd netz.hnet", "-o", "report.txt");
        assertEquals(new Run(0, run.out(), ""), run);
        assertTrue(run.out().contains("30813.8207  12421.6403"), run.out());
        assertTrue(Files.readString(folder.resolve("report.txt")).contains("91-33-12.00"));
    }

    @Test
    void aConvertedFileGivesTheSameResultAndConvertsToItself() throws Exception {
        assertEquals(
                0,
                Run.in(folder, "convert", Run.example("free-station.gkf"), "-o", "a.hnet")
                        .status());
        assertEquals(0, Run.in(folder, "convert", "a.hnet", "-o", "b.hnet").status());
        assertEquals(Files.readString(folder.resolve("a.hnet")), Files.readString(folder.resolve("b.hnet")));
        assertEquals(Run.solved(folder, Run.example("free-station.gkf")), Run.solved(folder, "a.hnet"));
    }

    @Test
    void aBatchGoesOnPastFailuresAndExitsWithTheWorstStatus() throws Exception {
        String good = Files.readString(Path.of(Run.example("hammer-resection.hnet")));
        Files.writeString(folder.resolve("cut.hnet"), good.substring(0, good.indexOf("<angle")));
        Files.writeString(folder.resolve("open.hnet"), good.replace("\"fixed\"", "\"unknown\""));
        Files.writeString(folder.resolve("good.dat"), good);
        Run run = Run.in(folder, "adjust", "cut.hnet", "open.hnet", "good.dat", "--out-dir", "out", "--format", "json");

        assertEquals(2, run.status());
        assertTrue(run.err().matches("(?s)cut\\.hnet:\\d+: error: The file ends too early.*"), run.err());
        assertFalse(run.err().contains("\tat "));
        assertEquals(
                "bad-xml",
                Run.json(folder.resolve("out/cut.json")).at("/findings/0/code").asText());
        assertEquals(
                "failed",
                Run.json(folder.resolve("out/open.json")).get("status").asText());
        assertEquals(
                "solved",
                Run.json(folder.resolve("out/good.json")).get("status").asText());
        assertEquals(1, Run.in(folder, "adjust", "open.hnet").status());
    }

    @Test
    void aNewerFileIsRefusedByNameAndNothingIsWritten() throws Exception {
        Path newer = Files.writeString(folder.resolve("new.hnet"), "<heliotrope version=\"99\"><future/></heliotrope>");
        Run run = Run.in(folder, "convert", "new.hnet", "-o", "copy.hnet");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("new.hnet was saved by a newer Heliotrope"), run.err());
        assertArrayEquals(new File[] {newer.toFile()}, folder.toFile().listFiles());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "adjust absent.hnet|no such file", "adjust n.hnet --solver nobody|No solver \"nobody\"",
                        "adjust n.hnet --option iteration=3|no option \"iteration\"",
                "adjust n.hnet --option iterations=many|whole number", "adjust n.hnet -o n.xyz|names no format",
                        "adjust n.hnet -o ./n.hnet|would be overwritten",
                "adjust n.hnet -o absent/n.json|cannot be written", "adjst n.hnet|Did you mean"
            })
    void aMistakeExitsWithTwoAndItsCause(String arguments, String cause) throws Exception {
        Files.copy(Path.of(Run.example("hammer-resection.hnet")), folder.resolve("n.hnet"));
        Run run = Run.in(folder, arguments.split(" "));
        assertEquals(2, run.status());
        assertTrue(run.err().contains(cause), run.err());
    }

    @Test
    void solversAreListedWithTheirOptions() throws Exception {
        assertTrue(Run.in(folder, "solvers").out().matches("(?s).*network: .*--option iterations=50.*"));
    }

    @Test
    void everyExampleSolves() throws Exception {
        try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples"))) {
            Stream<String> networks =
                    files.map(Path::toString).filter(name -> name.endsWith(".hnet") || name.endsWith(".gkf"));
            Run run =
                    Run.in(folder, Stream.concat(Stream.of("adjust"), networks).toArray(String[]::new));
            assertEquals(0, run.status(), run.err());
        }
    }

    @Test
    void theNumberOfCoresChangesNoDigit() throws Exception {
        Random random = new Random(1);
        int side = 110;
        Files.write(
                folder.resolve("grid.csv"),
                Stream.concat(
                                Stream.of("from,to,dh,length"),
                                IntStream.range(0, side * side)
                                        .boxed()
                                        .flatMap(from -> Stream.of(1, side, side + 1, 2 * side)
                                                .map(step -> from + "," + (from + step) + "," + random.nextInt(9) / 1e4
                                                        + ",500")))
                        .toList());
        for (int cores : new int[] {1, 4}) {
            ProcessBuilder command = Run.command(folder, "adjust", "grid.csv", "-o", cores + ".json");
            command.environment().put("HELIOTROPE_JAVA_OPTIONS", "-XX:ActiveProcessorCount=" + cores);
            assertEquals(0, Run.of(command).status());
        }
        assertEquals(-1, Files.mismatch(folder.resolve("1.json"), folder.resolve("4.json")));
    }
}
