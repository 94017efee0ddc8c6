package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What happens to files when they are damaged, too large, or written under hardship. */
class NothingLostTest {
    private static final String OLD = "the old content";

    private static final int MUTANTS = 80;
    private static final List<String> SAMPLES = List.of(
            "bridge-site.hnet",
            "trig-heights.hnet",
            "free-station.gkf",
            "import/depot.gsi",
            "import/mill-traverse.dat",
            "samples/level.gsi",
            "samples/spatial.dat",
            "samples/field-book.csv",
            "samples/baselines.xml",
            "samples/stations.stn",
            "samples/levels.msr");

    @TempDir
    Path folder;

    @Test
    void aMutatedFileGivesAResultOrAFinding() throws Exception {
        Random random = new Random(8);
        List<Path> files = new ArrayList<>();
        for (String sample : SAMPLES) {
            byte[] whole = sample.startsWith("samples")
                    ? Nets.resource(sample).getBytes(StandardCharsets.UTF_8)
                    : Files.readAllBytes(Path.of(Run.example(sample)));
            for (int trial = 0; trial < MUTANTS; trial++) {
                files.add(Files.write(
                        folder.resolve(files.size() + sample.substring(sample.lastIndexOf('.'))),
                        trial == 0 ? whole : mutated(whole, random)));
            }
        }
        Run run = Run.in(
                folder,
                Stream.concat(
                                Stream.of("adjust", "--out-dir", "out", "--format", "json"),
                                files.stream().map(Path::toString))
                        .toArray(String[]::new));
        assertEquals(
                List.of(),
                run.err().lines().filter(line -> line.contains("Exception")).toList());
        for (int file = 0; file < files.size(); file++) {
            JsonNode result = Run.json(folder.resolve("out/" + file + ".json"));
            assertTrue(
                    result.get("status").asText().equals("solved")
                            ? !result.get("points").isEmpty()
                            : result.findValuesAsText("severity").contains("error"),
                    result::toString);
            assertTrue(file % MUTANTS > 0 || !result.findValuesAsText("code").contains("bad-input"), result::toString);
        }
    }

    private static byte[] mutated(byte[] whole, Random random) {
        String text = new String(whole, StandardCharsets.ISO_8859_1);
        List<String> pieces =
                List.of("", " ", "\n", "-", "0", "9", ".", ",", "\"", "/", "*", "!", "<", "1e999", "\0", "ÿ");
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + (random.nextInt(4) == 0 ? random.nextInt(120) : random.nextInt(3)));
            text = switch (random.nextInt(8)) {
                case 0 -> text.substring(0, from);
                case 1 -> text.substring(0, to) + text.substring(from);
                default -> text.substring(0, from) + pieces.get(random.nextInt(pieces.size())) + text.substring(to);
            };
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private Path largeTable(int rows) throws IOException {
        Files.writeString(folder.resolve("out.hnet"), OLD);
        return Files.write(
                folder.resolve("large.csv"),
                Stream.concat(
                                Stream.of("from,to,dh,length"),
                                IntStream.range(0, rows).mapToObj(row -> row + "," + (row + 1) + ",0.5,100"))
                        .toList());
    }

    @Test
    void aProcessThatIsKilledWhileSavingLeavesTheOldFile() throws Exception {
        String table = largeTable(200_000).toString();
        // A busy machine may let the save finish before the kill arrives, and such a run shows nothing.
        for (int attempt = 0; attempt < 3 && partialFiles().isEmpty(); attempt++) {
            Files.writeString(folder.resolve("out.hnet"), OLD);
            Process process =
                    Run.command(folder, "convert", table, "-o", "out.hnet").start();
            while (process.isAlive() && partialFiles().isEmpty()) {
                Thread.sleep(2);
            }
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        assertEquals(1, partialFiles().size(), "The save was never caught under way.");
        assertEquals(OLD, Files.readString(folder.resolve("out.hnet")));
    }

    private List<File> partialFiles() {
        return Stream.of(folder.toFile().listFiles())
                .filter(file -> file.getName().endsWith(".tmp") && file.length() > 0)
                .toList();
    }

    /** A limit on the size of files fails a write as a full disk does. */
    @Test
    void aFullDiskLeavesTheOldFile() throws Exception {
        ProcessBuilder command =
                Run.command(folder, "convert", largeTable(30_000).toString(), "-o", "out.hnet");
        command.command().addAll(0, List.of("sh", "-c", "ulimit -f 4000; exec \"$0\" \"$@\""));
        Run run = Run.of(command);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("out.hnet: error: The file cannot be written"), run.err());
        assertEquals(OLD, Files.readString(folder.resolve("out.hnet")));
        assertEquals(Set.of("large.csv", "out.hnet"), Set.of(folder.toFile().list()));
    }

    @Test
    void limitsHoldUnderASmallHeapAndItsEndIsExplained() throws Exception {
        String endless = "1".repeat(40 << 20);
        Map<String, String> files = Map.of(
                "a.gsi",
                "110001+" + endless,
                "b.dat",
                "D " + endless,
                "c.csv",
                "name,north,east\n\"" + "1\n".repeat(20 << 20),
                "d.hnet",
                "<heliotrope version='1'><point name='" + endless,
                "e.gkf",
                "<gama-local><network><points-observations><vectors><cov-mat dim='999999' band='999998'>",
                "f.xml",
                "<DnaXmlFormat><DnaStation>" + "<StationCoord>".repeat(100_000));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("g.hnet").toFile(), "rw")) {
            sparse.setLength(5L << 30);
        }
        ProcessBuilder command = Run.command(
                folder,
                Stream.of(
                                Stream.of("adjust", "g.hnet"),
                                files.keySet().stream(),
                                Stream.of(largeTable(400_000).toString()))
                        .flatMap(any -> any)
                        .toArray(String[]::new));
        command.environment().put("HELIOTROPE_JAVA_OPTIONS", "-Xmx48m");
        List<String> errors = Run.of(command).err().lines().toList();
        assertEquals(8, errors.size(), errors::toString);
        assertEquals(
                List.of(errors.get(7)),
                errors.stream().filter(line -> line.contains("-Xmx")).toList());
    }
}
