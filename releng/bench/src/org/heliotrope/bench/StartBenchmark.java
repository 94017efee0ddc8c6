package org.heliotrope.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Times the IDE from its start until its window is on the screen: {@code FOLDER LAUNCHER...}. The launchers take turns, so that they share the machine's moods. */
public final class StartBenchmark {
    private static final int ROUNDS = 5;

    private record Start(String launcher, double seconds, double processorSeconds) {}

    private StartBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]).toAbsolutePath();
        List<String> launchers = List.of(arguments).subList(1, arguments.length);
        for (String launcher : launchers) {
            // The first start fills the caches, which are written when the user quits.
            start(launcher, folder, true);
        }
        List<Start> starts = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (String launcher : launchers) {
                starts.add(start(launcher, folder, false));
            }
        }
        System.out.println("| Launcher | To the window (median) | Processor time |\n|---|---|---|");
        for (String launcher : launchers) {
            List<Start> own = starts.stream()
                    .filter(start -> start.launcher.equals(launcher))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f s | %.1f s |%n",
                    launcher,
                    median(own, Start::seconds),
                    median(own, Start::processorSeconds));
        }
    }

    private static Start start(String launcher, Path folder, boolean quits) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(launcher)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("start.log").toFile());
        command.environment()
                .put(
                        "XDG_CONFIG_HOME",
                        folder.resolve("config-" + Integer.toHexString(launcher.hashCode()))
                                .toString());
        command.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        long begin = System.nanoTime();
        Process ide = command.start();
        try {
            while (!xdotool("search", "--onlyvisible", "--name", "Heliotrope")) {
                if (!ide.isAlive()) {
                    throw new IOException(launcher + " opened no window; see start.log");
                }
                Thread.sleep(50);
            }
            Start start = new Start(
                    launcher,
                    (System.nanoTime() - begin) / 1e9,
                    ide.info().totalCpuDuration().orElseThrow().toMillis() / 1e3);
            while (quits && ide.isAlive()) {
                xdotool("sleep", "2", "key", "ctrl+q");
            }
            return start;
        } finally {
            ide.destroyForcibly().waitFor();
        }
    }

    private static boolean xdotool(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor()
                == 0;
    }

    private static double median(List<Start> starts, ToDoubleFunction<Start> figure) {
        return starts.stream().mapToDouble(figure).sorted().toArray()[starts.size() / 2];
    }
}
