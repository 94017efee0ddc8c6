package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.ide.files.Saver;
import org.heliotrope.ide.grid.Grid;
import org.heliotrope.model.file.HnetReader;
import org.heliotrope.model.file.HnetWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Real keys in a random order. Each state that the network has had must come back by undo and redo, what is saved must read back
 * whole, and no error may be logged. The system properties heliotrope.seed and heliotrope.steps give other and longer walks.
 */
@ExtendWith(Workbench.class)
class RandomWalkTest {
    private final long seed = Long.getLong("heliotrope.seed", 1896);
    private final Random random = new Random(seed);
    private final List<String> states = new ArrayList<>();
    private final List<String> trail = new ArrayList<>();
    private int present;
    private int fresh = 7000;
    private User user;
    private Path file;

    @Test
    void editsUndosAndSavesLoseNothing(@TempDir Path folder) throws IOException {
        user = Workbench.example("import/depot.gsi");
        file = folder.resolve("walk.hnet");
        assertTrue(Workbench.call(
                () -> new Saver(Workbench.window()).saveTo(user.editor().file(), file)));
        states.add(user.saved());
        user.table("ctrl+4");
        for (int step = Integer.getInteger("heliotrope.steps", 70); step > 0; step--) {
            switch (random.nextInt(10)) {
                case 0, 1 -> travel("ctrl+z", Math.max(0, present - 1));
                case 2 -> travel("ctrl+y", Math.min(states.size() - 1, present + 1));
                case 3 -> save();
                default -> edit();
            }
        }
        assertTrue(states.size() > 5, "the walk made edits");
        while (present > 0) {
            travel("ctrl+z", present - 1);
        }
        while (present < states.size() - 1) {
            travel("ctrl+y", present + 1);
        }
        save();
        user.result();
    }

    private void edit() {
        Object lastStep = Workbench.call(user.document().commands()::getUndoCommand);
        goSomewhere();
        switch (random.nextInt(10)) {
            case 0 -> press("ctrl+t");
            case 1 -> press("ctrl+minus");
            case 2 -> press("shift+Down", "ctrl+d");
            case 3 -> press("ctrl+r");
            case 4 -> press("Delete");
            case 5 -> addPointing();
            default -> typeInCell();
        }
        press("Escape", "Escape");
        if (Workbench.call(user.document().commands()::getUndoCommand) != lastStep) {
            states.subList(++present, states.size()).clear();
            states.add(user.saved());
        }
        assertEquals(states.get(present), user.saved(), this::where);
    }

    private void goSomewhere() {
        List<String> keys = new ArrayList<>(List.of("ctrl+" + (2 + random.nextInt(3)), "ctrl+Home"));
        keys.addAll(Collections.nCopies(random.nextInt(4), "Next"));
        keys.addAll(Collections.nCopies(random.nextInt(3), "Up"));
        keys.addAll(Collections.nCopies(random.nextInt(8), "Right"));
        press(keys.toArray(String[]::new));
    }

    /** What is typed in a cell is entered or refused with a reason, and never just dropped. */
    private void typeInCell() {
        Grid<?> grid = Workbench.call(
                () -> Grid.of(Display.getCurrent().getFocusControl()).orElseThrow());
        String text = random.nextInt(5) == 0 ? "x" + fresh++ : "1." + fresh++;
        type(text);
        if (Workbench.call(() -> Display.getCurrent().getFocusControl() instanceof Text
                && grid.current().isPresent())) {
            press(List.of("Return", "Up", "ctrl+s").get(random.nextInt(3)));
            assertTrue(
                    !user.saved().equals(states.get(present))
                            || !Workbench.call(grid::problem).isEmpty(),
                    this::where);
        }
    }

    private void addPointing() {
        press("ctrl+4", "ctrl+End");
        type("\tN" + fresh++ + "\t\t1.3\t" + random.nextInt(400) + "g\t99g\t42\n");
    }

    private void travel(String key, int state) {
        press(key);
        present = state;
        assertEquals(states.get(present), user.saved(), this::where);
    }

    private void save() throws IOException {
        press("ctrl+s");
        Workbench.await(() -> !user.editor().isDirty());
        assertEquals(states.get(present), Files.readString(file), this::where);
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        HnetWriter.write(HnetReader.read(new ByteArrayInputStream(Files.readAllBytes(file)), "walk.hnet"), again);
        assertEquals(states.get(present), again.toString(StandardCharsets.UTF_8), this::where);
    }

    private void press(String... keys) {
        trail.addAll(List.of(keys));
        Hands.press(keys);
    }

    private void type(String text) {
        trail.add(text);
        Hands.type(text);
    }

    private String where() {
        return "seed " + seed + ", after " + trail.subList(Math.max(0, trail.size() - 30), trail.size());
    }
}
