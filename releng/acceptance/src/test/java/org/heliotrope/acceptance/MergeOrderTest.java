package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random jobs, split into files of several kinds, give the same result in whatever order those are named. */
class MergeOrderTest {
    private static final int POINTS = 6;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void theOrderOfFilesChangesNoResult(int seed) throws Exception {
        Random random = new Random(seed);
        double[][] truth = new double[POINTS][];
        Arrays.setAll(truth, p -> new double[] {
            5000 + 200 * Math.cos(p) + 30 * random.nextDouble(),
            2000 + 200 * Math.sin(p) + 30 * random.nextDouble(),
            100 + 5 * random.nextDouble()
        });
        Samples samples = new Samples(folder);
        List<Path> files = new ArrayList<>(List.of(
                samples.write("day1.gsi", setups(truth, List.of(0, 1), random)),
                samples.write("day2.gsi", setups(truth, List.of(3, 4), random)),
                samples.write("there.gsi", line(truth, 0, 2, random)),
                samples.write("back.gsi", line(truth, 2, 4, random)),
                samples.write("control.csv", control(truth, seed % 2 == 0 ? "fixed" : "datum")),
                samples.write("settings.hnet", """
                        <heliotrope version="2"><settings refraction="%s" sigmaUsed="apriori"/><point name="P1" geoidHeight="0"/></heliotrope>
                        """.formatted(random.nextInt(3) / 10.0))));

        JsonNode first = merged(files);
        for (int p = 0; p < POINTS; p++) {
            Samples.assertPlace(first, "P" + p, truth[p][0], truth[p][1], truth[p][2], 0.01);
        }
        for (int order = 0; order < 4; order++) {
            Collections.shuffle(files, random);
            JsonNode other = merged(files);
            String names = files.stream().map(Path::getFileName).toList().toString();
            assertEquals(first.get("degreesOfFreedom"), other.get("degreesOfFreedom"), names);
            assertEquals(
                    first.get("sumOfSquares").asDouble(),
                    other.get("sumOfSquares").asDouble(),
                    1e-3,
                    names);
            for (int p = 0; p < POINTS; p++) {
                for (String key : List.of("x", "y", "z", "sx", "sy", "sz")) {
                    String path = "/points/P" + p + "/" + key;
                    assertEquals(first.at(path).asDouble(), other.at(path).asDouble(), 1e-6, path + names);
                }
            }
        }
    }

    private JsonNode merged(List<Path> files) throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("convert", "-o", folder.resolve("result.json").toString()));
        files.forEach(file -> arguments.add(file.toString()));
        Run run = InProcess.run(arguments.toArray(String[]::new));
        assertEquals(0, run.status(), run.err());
        return Run.json(folder.resolve("result.json"));
    }

    /** Their station coordinates are absent, true, or in a frame of the day's own. */
    private static String setups(double[][] truth, List<Integer> stations, Random random) {
        int habit = random.nextInt(3);
        double shift = habit == 2 ? 100 + random.nextInt(900) : 0;
        StringBuilder file = new StringBuilder();
        for (int s : stations) {
            double[] at = truth[s];
            file.append("11....+000000P%d 88..10+00001500".formatted(s));
            if (habit > 0) {
                file.append(" 84..10+%08d 85..10+%08d 86..10+%08d"
                        .formatted(mm(at[1] + shift), mm(at[0] + shift), mm(at[2] + shift)));
            }
            double zero = 400 * random.nextDouble();
            for (int t = 0; t < POINTS; t++) {
                double north = truth[t][0] - at[0];
                double east = truth[t][1] - at[1];
                double rise = truth[t][2] - at[2] + 0.001 * random.nextGaussian();
                double direction =
                        (Math.atan2(east, north) * 200 / Math.PI + 400 + zero + 3e-4 * random.nextGaussian()) % 400;
                double level = Math.hypot(north, east);
                double zenith = (Math.atan2(level, rise) + 0.87 * level / 12_742_000) * 200 / Math.PI;
                if (t != s) {
                    file.append("\n11....+000000P%d 21.322+%08d 22.322+%08d 31..00+%08d 87..10+00001500"
                            .formatted(t, mm(100 * direction), mm(100 * zenith), mm(Math.hypot(level, rise))));
                }
            }
            file.append('\n');
        }
        return file.toString();
    }

    /** Each starts from a height of 0, and calls its turning point 1. */
    private static String line(double[][] truth, int from, int to, Random random) {
        double first = random.nextDouble();
        double second = truth[to][2] - truth[from][2] - first;
        return """
                410001+?......1
                110002+000000P%1$d 83..10+00000000
                110003+000000P%1$d 32...0+00040000 331.00+00006000
                110004+00000001 32...0+00040000 332.00+%3$08d
                110005+00000001 32...0+00040000 331.00+00006000
                110006+000000P%2$d 32...0+00040000 332.00+%4$08d
                """.formatted(from, to, mm(6 - first), mm(6 - second));
    }

    private static String control(double[][] truth, String role) {
        StringBuilder file = new StringBuilder("name,north,east,height,role\n");
        for (int p : new int[] {2, 4, 5}) {
            file.append(String.format(
                    Locale.ROOT, "P%d,%.4f,%.4f,%.4f,%s\n", p, truth[p][0], truth[p][1], truth[p][2], role));
        }
        return file.toString();
    }

    private static long mm(double metres) {
        return Math.round(1000 * metres);
    }
}
