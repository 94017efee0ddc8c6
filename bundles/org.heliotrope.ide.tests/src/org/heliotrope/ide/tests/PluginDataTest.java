package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.heliotrope.editor.forms.Spreadsheet;
import org.heliotrope.ide.api.OpenNetwork;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Point;
import org.heliotrope.model.access.PointEdits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The observations and records of a plug-in in the tables while it is absent, and the API of the window. */
@ExtendWith(Workbench.class)
class PluginDataTest {
    private static final String SAMPLE = "observation-plugin/ratios.hnet";

    @Test
    void theyAreShownAndFollowARenamedPointWithoutThePlugIn() {
        User user = Workbench.example(SAMPLE);
        assertTrue(user.codes().contains("kind-absent"));
        Point point = user.point("A");
        Workbench.run(() -> user.document().apply("Rename", edit -> PointEdits.rename(edit, point, "Tower")));
        Spreadsheet sheet = Workbench.call(() -> new Spreadsheet(user.document()));
        String observations = Workbench.call(
                () -> sheet.copy(List.copyOf(user.document().revision().observations())));
        assertTrue(
                observations.matches(
                        "(?s).*example-ratio\\tTower\\tB\\tN\\t0\\.572\\d{5}\\t2\\.00\\t.*example-ratio\\tD\\tTower\\tN.*"),
                observations);
        String records = Workbench.call(
                () -> sheet.copy(List.copyOf(user.document().network().getEntries())));
        assertEquals(
                List.of("Record\tstation\ttemperature", "example-weather\tTower\t12.5"),
                records.lines().toList());
    }

    @Test
    void aChangeThroughTheApiIsFollowedAndUndone() {
        User user = Workbench.example(SAMPLE);
        List<String> seen = new CopyOnWriteArrayList<>();
        Composite owner = Workbench.call(() -> new Composite(user.canvas().getParent(), SWT.NONE));
        Workbench.run(() -> OpenNetwork.follow(
                owner,
                active ->
                        seen.add(active.map(open -> open.network().getEntries().size() + " "
                                        + open.selection().size())
                                .orElse("none"))));
        OpenNetwork open = Workbench.call(() -> OpenNetwork.active().orElseThrow());
        Workbench.run(() -> open.select(List.of(user.point("N"))));
        Workbench.await(() -> seen.contains("1 1"));
        assertEquals(
                Optional.empty(),
                Workbench.call(() ->
                        open.edit("Clear", edit -> edit.removeIf(edit.network().getEntries(), any -> true))));
        Workbench.await(() -> seen.contains("0 1"));
        Workbench.run(() -> user.document().commands().undo());
        assertTrue(user.saved().contains("<customField name=\"temperature\" value=\"12.5\"/>"));
        Workbench.run(owner::dispose);
    }

    @Test
    void theMetamodelIsDeclaredToEmf() {
        assertTrue(Stream.of(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.eclipse.emf.ecore.generated_package"))
                .anyMatch(element -> ModelPackage.eNS_URI.equals(element.getAttribute("uri"))));
    }
}
