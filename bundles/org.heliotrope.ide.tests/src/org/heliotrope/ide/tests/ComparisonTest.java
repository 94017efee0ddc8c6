package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.epochs.analysis.EpochComparison;
import org.heliotrope.epochs.project.EpochFile;
import org.heliotrope.epochs.project.Monitoring;
import org.heliotrope.epochs.project.MonitoringFile;
import org.heliotrope.ide.epochs.ComparisonEditor;
import org.heliotrope.ide.opening.Opener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class ComparisonTest {
    private static final Path DAM = Workbench.ROOT.resolve("examples/dam");

    @Test
    void theResultFollowsTheReferencePoints() {
        Workbench.run(() -> new Opener(Workbench.window()).openExample("dam/dam.hcmp"));
        ComparisonEditor editor = active();
        assertEquals(
                List.of("R1", "R2", "R4", "R5"),
                result(editor).whole().stability().stable());
        assertTrue(User.labels(shell()).contains("C3, C4 are past the warning limit"));
        Workbench.screenshot("comparison");

        Point place = Workbench.call(() -> editor.map().placeOf("R5").orElseThrow());
        Event click = new Event();
        click.x = place.x;
        click.y = place.y;
        Workbench.run(() -> editor.map().control().notifyListeners(SWT.MouseDoubleClick, click));
        assertEquals(
                List.of("R1", "R2", "R4"), result(editor).whole().stability().stable());
        assertEquals("R1;R2;R3;R4", Workbench.call(User.field(shell(), Text.class, "Reference points")::getText));

        Workbench.awaitMainWindow();
        Workbench.run(editor::setFocus);
        Hands.press("ctrl+z");
        Workbench.await(() -> !editor.isDirty());
        assertEquals(4, result(editor).whole().stability().stable().size());
    }

    @Test
    void takesAnEpochAndKeepsWhatIsTyped(@TempDir Path folder) throws IOException {
        List<Path> epochs = new ArrayList<>();
        for (String date : List.of("2021-04-13", "2022-04-19", "2024-04-16")) {
            epochs.add(Files.copy(DAM.resolve("dam-" + date + ".hnet"), folder.resolve(date + ".hnet")));
        }
        Path file = folder.resolve("dam.hcmp");
        MonitoringFile.write(
                Monitoring.EMPTY.plus(EpochFile.of(epochs.get(0))).plus(EpochFile.of(epochs.get(2))), file);
        Workbench.run(() -> new Opener(Workbench.window()).open(file));
        ComparisonEditor editor = active();
        Text alarm = User.field(shell(), Text.class, "Alarm limit");
        Workbench.run(() -> {
            alarm.setText("ten");
            editor.document().add(List.of(epochs.get(1)));
        });
        assertEquals(3, result(editor).pairs().size());
        Workbench.command("org.eclipse.ui.file.save");
        assertTrue(User.labels(shell()).contains("\"ten\" cannot be used"));
        assertEquals(2, MonitoringFile.read(file).epochs().size());

        Workbench.run(() -> alarm.setText("10"));
        Workbench.command("org.eclipse.ui.file.save");
        assertEquals(epochs, MonitoringFile.read(file).files());
        assertFalse(Workbench.call(editor::isDirty));
        assertTrue(Workbench.call(() -> editor.files().export(folder.resolve("report.txt"))));
        assertTrue(Files.readString(folder.resolve("report.txt")).contains("ALARM: C3 is past"));
    }

    @Test
    void aNetGetsItsViewsBack() {
        Workbench.run(() -> ComparisonEditor.createNew(Workbench.window()));
        assertFalse(result(active()).isSolved());
        Workbench.await(() -> !isSummaryShown());
        Workbench.example("bridge-site.hnet").result();
        Workbench.await(ComparisonTest::isSummaryShown);

        Workbench.run(() -> ComparisonEditor.createNew(Workbench.window()));
        Workbench.await(() -> !isSummaryShown());
        Workbench.run(() -> Workbench.window().getActivePage().closeAllEditors(false));
        Workbench.createNew();
        Workbench.await(ComparisonTest::isSummaryShown);
    }

    private static boolean isSummaryShown() {
        return User.within(Workbench.window().getShell(), CTabFolder.class).stream()
                .anyMatch(folder -> folder.isVisible()
                        && Stream.of(folder.getItems())
                                .anyMatch(item -> item.getText().equals("Summary")));
    }

    private static Shell shell() {
        return Workbench.call(() -> Workbench.window().getShell());
    }

    private static ComparisonEditor active() {
        return Workbench.call(
                () -> (ComparisonEditor) Workbench.window().getActivePage().getActiveEditor());
    }

    private static EpochComparison result(ComparisonEditor editor) {
        Workbench.await(() -> editor.document().result().isPresent());
        return Workbench.call(() -> editor.document().result().orElseThrow());
    }
}
