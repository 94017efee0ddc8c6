package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
class MouseAndKeysTest {
    @Test
    void addsAControlPointSavesAndQuits(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = Files.copy(Path.of(Run.example("hammer-resection.hnet")), folder.resolve("net.hnet"));
        try (Window window = new Window(folder, "net.hnet")) {
            window.awaitTitle("net.hnet – Heliotrope");
            window.key("c");
            window.click(700, 250);
            window.type("Church\t31000,5\t15000");
            window.key("Return");
            window.awaitTitle("*net.hnet – Heliotrope");
            window.key("ctrl+s");
            window.awaitTitle("net.hnet – Heliotrope");
            window.key("ctrl+q");
            assertEquals(0, window.awaitExit());
            assertEquals("", window.log());
        }
        assertTrue(
                Files.readString(file)
                        .contains("<point name=\"Church\" x=\"31000.5\" y=\"15000\" roleX=\"fixed\" roleY=\"fixed\"/>"),
                Files.readString(file));
    }

    @Test
    void aTableIsImportedByTheWizardAndSurvivesACrash(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("points.csv"), "name,x,y\nA,100,200\n");
        try (Window window = new Window(folder, "points.csv")) {
            window.awaitTitle("Import");
            // The field that must be answered has the focus: from "ask" to "ne".
            window.key("Down");
            window.awaitTitle("Import");
            window.key("alt+f");
            window.awaitTitle("*points.csv – Heliotrope");
            window.awaitFile(".name");
        }
        try (Window window = new Window(folder)) {
            window.awaitTitle("*points recovered – Heliotrope");
            assertTrue(Files.readString(window.awaitFile(".hnet")).contains("<point name=\"A\" x=\"100\" y=\"200\""));
            assertEquals("", window.log());
        }
    }

    @Test
    void aSecondStartOpensItsFileInTheRunningWindow(@TempDir Path folder) throws IOException, InterruptedException {
        Path elsewhere = Files.createDirectory(folder.resolve("another job"));
        Files.copy(Path.of(Run.example("hammer-resection.hnet")), elsewhere.resolve("second net.hnet"));
        try (Window window = new Window(folder, Run.example("bridge-site.hnet"))) {
            window.awaitTitle("bridge-site.hnet – Heliotrope");
            ProcessBuilder second = Run.command(elsewhere, "second net.hnet");
            second.environment().put("XDG_CONFIG_HOME", folder.resolve("config").toString());
            Process started = second.start();
            try {
                assertTrue(started.waitFor(1, TimeUnit.MINUTES), "it opened a window of its own");
            } finally {
                started.destroyForcibly();
            }
            window.awaitTitle("second net.hnet – Heliotrope");
            assertEquals("", window.log());
        }
    }
}
