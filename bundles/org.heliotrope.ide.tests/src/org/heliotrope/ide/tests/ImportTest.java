package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.heliotrope.ide.imports.ImportWizard;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Sight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class ImportTest {
    private static final Path JOB = Workbench.ROOT.resolve("examples/import/depot.gsi");

    @Test
    void theFindingsOfAnImportAreListedOnceAndUndoneWithIt() {
        User user = Workbench.createNew();
        String empty = user.saved();
        finish(wizard(user, JOB));
        assertEquals(1, Collections.frequency(user.codes(), "instrument-assumed"));
        assertEquals(List.of(), user.document().notices());
        user.press("ctrl+z");
        assertFalse(user.codes().contains("instrument-assumed"));
        assertEquals(empty, user.saved());
    }

    @Test
    void replacingKeepsCorrectionsAndListsThoseThatItCannot(@TempDir Path folder) throws IOException {
        User user = Workbench.open(JOB);
        int count = user.observations().size();
        Sight kept = (Sight) user.observations().get(0);
        Observation lost = user.observations().get(count - 1);
        Workbench.run(() -> user.document().apply("Correct", edit -> {
            edit.set(kept.getTarget(), ModelPackage.Literals.TARGET__HEIGHT, 2.15);
            edit.set(lost, ModelPackage.Literals.OBSERVATION__VALUE, lost.getValue() + 0.001);
        }));
        String corrected = user.saved();
        List<String> lines = new ArrayList<>(Files.readAllLines(JOB));
        lines.remove(lost.getLine() - 1);
        Shell wizard = wizard(user, Files.write(folder.resolve("depot.gsi"), lines));
        assertTrue(User.labels(wizard).contains("1 change could not be kept"), User.labels(wizard));
        finish(wizard);
        assertEquals(count - 3, user.observations().size());
        assertEquals(2.15, ((Sight) user.observations().get(0)).getTargetHeight());
        assertTrue(user.codes().contains("corrections-lost"));
        user.press("ctrl+z");
        assertEquals(corrected, user.saved());
    }

    @Test
    void addingTheSameJobAgainIsPossibleAndWarnedOf() {
        User user = Workbench.open(JOB);
        int count = user.observations().size();
        Shell wizard = wizard(user, JOB);
        Hands.click(Workbench.call(() -> User.button(wizard, "Add it as another job")));
        Workbench.await(() -> User.labels(wizard).contains("they count twice"));
        finish(wizard);
        assertEquals(2 * count, user.observations().size());
    }

    @Test
    void theSourcesOpenAtTheLineOfTheSelectedReading() throws IOException {
        User user = Workbench.open(JOB);
        Observation reading = user.observations().get(20);
        Workbench.run(() -> user.document().select(List.of(reading)));
        Hands.pressAndLeave("ctrl+u");
        Shell sources = Workbench.dialog("Sources and Changes");
        String shown = Workbench.call(() -> {
            StyledText text = User.within(sources, StyledText.class).get(0);
            return text.getLine(text.getLineAtOffset(text.getCaretOffset()));
        });
        assertEquals(
                reading.getLine() + "  "
                        + Files.readAllLines(JOB).get(reading.getLine() - 1).strip(),
                shown.strip());
    }

    private static Shell wizard(User user, Path file) {
        Workbench.run(() -> Display.getCurrent().timerExec(1, () -> ImportWizard.open(user.editor(), List.of(file))));
        Shell wizard = Workbench.dialog("Import");
        Workbench.await(() -> User.button(wizard, "Finish").isEnabled());
        return wizard;
    }

    private static void finish(Shell wizard) {
        Hands.clickAndLeave(Workbench.call(() -> User.button(wizard, "Finish")));
        Workbench.await(wizard::isDisposed);
        Workbench.awaitMainWindow();
    }
}
