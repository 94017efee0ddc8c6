package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Event;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.ide.grid.Grid;
import org.heliotrope.model.Observation;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.PointResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class EditingTest {
    @Test
    void draggingMovesANewPointButNeverControl() {
        User user = Workbench.example("hammer-resection.hnet");
        user.result();
        String before = user.saved();
        user.drag(user.place("R")[0], user.place("R")[1], -40, 0);
        assertEquals(before, user.saved());
        user.drag(user.place("W")[0], user.place("W")[1], 12, 0);
        assertEquals(
                12421.64 + 12 / user.editor().map().view().scale(),
                user.point("W").getY(),
                0.01);
        assertEquals(12421.640314, user.adjusted("W").coordinates().y(), 1e-5);
    }

    @Test
    void deletingAPointTakesItsObservationsInOneStep() {
        User user = Workbench.example("hammer-resection.hnet");
        user.result();
        String before = user.saved();
        user.click("C");
        user.press("Delete");
        assertEquals(3, user.document().revision().observations().size());
        user.press("ctrl+z");
        assertEquals(before, user.saved());
    }

    @Test
    void renamingAPointRenamesItsObservations() {
        User user = Workbench.example("hammer-resection.hnet");
        user.result();
        user.click("W");
        user.press("F2");
        user.type("W & <1>");
        assertEquals(30813.820688, user.adjusted("W & <1>").coordinates().x(), 1e-5);
    }

    @Test
    void switchingOffTheBlunderLeavesASoundNet() {
        User user = Workbench.example("bridge-site.hnet");
        List<ObservationResult> flagged = user.result().observations().stream()
                .filter(ObservationResult::flagged)
                .toList();
        Observation blunder =
                user.document().revision().observations().get(flagged.get(0).index());
        assertEquals("distance S2 → S3", ObservationProperties.label(blunder));
        Workbench.run(() -> user.document().select(List.of(blunder)));
        user.press("t");
        assertTrue(user.result()
                .statistics()
                .orElseThrow()
                .globalTest()
                .orElseThrow()
                .passed());
    }

    @Test
    void arrangingALevellingNetLeavesItsDataAlone() {
        User user = Workbench.example("town-levelling.hnet");
        List<PointResult> before = user.result().points();
        String name = user.document().revision().points().get(2).getName();
        int[] place = user.place(name);
        user.drag(place[0], place[1], 30, 20);
        assertEquals(before, user.result().points());
        assertFalse(user.point(name).isSetX());
        assertEquals(place[0] + 30, user.place(name)[0], 1);
    }

    @Test
    void aMarqueeIsCopiedIntoAnotherNetAndSharedWithTheTables() {
        User user = Workbench.example("hammer-resection.hnet");
        user.result();
        int[] size = Workbench.call(
                () -> new int[] {user.canvas().getSize().x, user.canvas().getSize().y});
        user.drag(2, 2, size[0] - 4, size[1] - 4);
        Grid<?> table = user.table("ctrl+3");
        assertEquals(5, Workbench.call(table::selectedRows).size());
        user.press("ctrl+c");
        User other = Workbench.createNew();
        other.press("ctrl+v");
        assertEquals(30813.820688, other.adjusted("W").coordinates().x(), 1e-5);
    }

    @Test
    void pastesPointsAndObservationsFromASpreadsheet() {
        User user = Workbench.createNew();
        user.paste("Name\tx\ty\tPosition\r\n007\t0\t0\tfixed\r\n1E5\t0\t80,0\tfixed\r\nP\t29\t41\tunknown\r\n");
        user.paste("distance\t007\tP\t50\ndistance\t1E5\tP\t50\n");
        assertEquals(30, user.adjusted("P").coordinates().x(), 1e-6);
        assertEquals(40, user.adjusted("P").coordinates().y(), 1e-6);
    }

    @Test
    void hammersTabShowsOnlyWhereThereIsAFigure() {
        User resection = Workbench.example("hammer-resection.hnet");
        resection.result();
        assertTrue(tabs(resection).contains("Hammer's figure"));
        User levelling = Workbench.example("town-levelling.hnet");
        levelling.result();
        assertEquals(List.of("Map", "Computation"), tabs(levelling));
    }

    private static List<String> tabs(User user) {
        return Workbench.call(
                () -> Stream.of(((CTabFolder) user.canvas().getParent().getParent()).getItems())
                        .map(tab -> tab.getText().strip())
                        .toList());
    }

    @Test
    void theWheelZoomsAboutTheCursorDownToMillimetres() {
        User user = Workbench.example("bridge-site.hnet");
        user.result();
        double east = user.editor().map().view().eastAt(200);
        Event wheel = new Event();
        wheel.x = 200;
        wheel.y = 150;
        wheel.count = 3;
        for (int notch = 0; notch < 55; notch++) {
            Workbench.run(() -> {
                user.canvas().notifyListeners(SWT.MouseWheel, wheel);
                user.canvas().update();
            });
        }
        assertTrue(user.editor().map().view().scale() > 10_000);
        assertEquals(east, user.editor().map().view().eastAt(200), 1e-6);
    }
}
