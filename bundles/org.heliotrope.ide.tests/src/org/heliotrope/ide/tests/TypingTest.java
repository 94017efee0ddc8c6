package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.ide.grid.Grid;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Text that is being typed belongs to the user. */
@ExtendWith(Workbench.class)
class TypingTest {
    @Test
    void fiftyResultsArriveWhileACellOfASortedAndFilteredTableIsTypedIn() {
        User user = Workbench.example("bridge-site.hnet");
        user.result();
        String before = user.saved();
        Grid<?> table = user.table("ctrl+2");
        Hands.press("ctrl+f");
        Hands.type("unknown\n");
        Hands.press("Right", "ctrl+r", "ctrl+Home", "Right");
        Point point = (Point) Workbench.call(() -> table.current().orElseThrow());
        double north = point.getX();
        // The digits 1 to 4 are the map's keys for roles.
        String number = "5412234." + "1234".repeat(11).substring(0, 42);
        for (char key : number.toCharArray()) {
            Hands.type(String.valueOf(key));
            Workbench.run(user.document()::adjust);
            user.result();
        }
        assertEquals(50, number.length());
        assertEquals(before, user.saved());
        Hands.press("Return");
        assertEquals(Double.parseDouble(number), point.getX());
        Workbench.run(() -> point.setX(north));
        assertEquals(before, user.saved());
    }

    @Test
    void aValueTypedInPropertiesIsSaved(@TempDir Path folder) throws IOException {
        User user = Workbench.copyOf("hammer-resection.hnet", folder);
        user.clickProperty(List.of(user.point("R")), "Northing");
        Hands.type("29188,125");
        assertTrue(Workbench.call(user.editor()::isDirty));
        Hands.press("ctrl+s");
        Workbench.await(() -> !user.editor().isDirty());
        assertTrue(Files.readString(folder.resolve("hammer-resection.hnet")).contains("x=\"29188.125\""));
    }

    @Test
    void quittingAsksAboutAValueThatIsStillBeingTyped(@TempDir Path folder) {
        User user = Workbench.copyOf("hammer-resection.hnet", folder);
        user.clickProperty(List.of(user.point("R")), "Northing");
        Hands.type("29188.125");
        Hands.pressAndLeave("ctrl+q");
        Workbench.dialog("Unsaved changes");
        Hands.pressAndLeave("Escape");
        Workbench.awaitMainWindow();
        assertEquals(29188.125, user.point("R").getX());
        assertTrue(Workbench.call(user.editor()::isDirty));
    }

    @Test
    void refusedTextStopsSavingClosingPrintingAndSelecting(@TempDir Path folder) throws IOException {
        User user = Workbench.copyOf("hammer-resection.hnet", folder);
        String before = Files.readString(folder.resolve("hammer-resection.hnet"));
        Text field = user.clickProperty(List.of(user.point("R")), "Northing");
        Hands.type("29l88");
        Hands.press("ctrl+s", "ctrl+w", "ctrl+p", "ctrl+q");
        Workbench.run(() -> user.document().select(List.of(user.point("W"))));
        assertTrue(Workbench.call(user.editor()::isOpen));
        assertEquals(Set.of(user.point("R")), user.document().selection());
        assertEquals("29l88", Workbench.call(field::getText));
        assertTrue(user.labels().contains("\"29l88\" is not a number."), user.labels());
        assertEquals(before, Files.readString(folder.resolve("hammer-resection.hnet")));
        Hands.press("Escape");
        assertFalse(Workbench.call(user.editor()::isDirty));
    }

    @Test
    void refusedTextKeepsItsNetworkInFront() {
        User other = Workbench.createNew();
        User user = Workbench.example("hammer-resection.hnet");
        Text field = user.clickProperty(List.of(user.point("R")), "Northing");
        Hands.type("x");
        Workbench.run(() -> Workbench.window().getActivePage().activate(other.editor()));
        Workbench.await(() -> Workbench.window().getActivePage().getActiveEditor() == user.editor());
        assertEquals("x", Workbench.call(field::getText));
    }

    @Test
    void aFieldThatIsKeptForTheNextPointEditsThatPoint() {
        User user = Workbench.example("hammer-resection.hnet");
        Text first = user.clickProperty(List.of(user.point("R")), "Northing");
        Hands.type("1");
        assertSame(first, user.clickProperty(List.of(user.point("G")), "Northing"));
        Hands.type("2\n");
        assertEquals(
                List.of(1.0, 2.0),
                List.of(user.point("R").getX(), user.point("G").getX()));
    }

    @Test
    void undoInAFieldActsOnItsTextAlone() {
        User user = Workbench.example("hammer-resection.hnet");
        user.result();
        user.click("W");
        user.press("2");
        Text field = user.clickProperty(List.of(user.point("R")), "Northing");
        Hands.type("123");
        Hands.press("ctrl+z", "ctrl+z", "ctrl+z");
        assertEquals("29188.0200", Workbench.call(field::getText));
        assertEquals(Role.FIXED, user.point("W").getRoleX());
        Hands.press("ctrl+y");
        assertEquals("123", Workbench.call(field::getText));
    }

    @Test
    void lettersAndDigitsAreShortcutsOnlyOnTheMap() {
        User user = Workbench.example("bridge-site.hnet");
        user.result();
        String before = user.saved();
        user.click("N1");
        user.press("ctrl+7");
        Hands.press("2", "t", "Escape");
        user.press("ctrl+f");
        Hands.press("2", "t", "Home", "Delete");
        user.click("N1");
        user.press("F2");
        Hands.press("2", "t", "Home", "Delete", "Escape");
        assertEquals(before, user.saved());
        Hands.press("2");
        assertEquals(Role.FIXED, user.point("N1").getRoleX());
    }

    @Test
    void aFormOnTheMapIsCommittedBySaveAll(@TempDir Path folder) throws IOException {
        User first = Workbench.copyOf("bridge-site.hnet", folder);
        Workbench.run(() -> first.document().select(List.of(first.point("Mast"))));
        first.press("4");
        User user = Workbench.copyOf("hammer-resection.hnet", folder);
        user.result();
        user.click("W");
        user.press("F2");
        Hands.type("Tower");
        Hands.press("ctrl+alt+s");
        Workbench.await(() -> !user.editor().isDirty());
        assertTrue(Files.readString(folder.resolve("hammer-resection.hnet")).contains("name=\"Tower\""));
        assertTrue(Files.readString(folder.resolve("bridge-site.hnet")).contains("roleX=\"datum\""));
    }

    @Test
    void turningToAnotherWindowEntersNoHalfOfANumber() {
        User user = Workbench.example("hammer-resection.hnet");
        user.table("ctrl+2");
        Hands.press("Right");
        Point point = Workbench.call(() -> user.document().selected(Point.class).get(0));
        double before = point.getX();
        Hands.type("291");
        Shell other = Workbench.call(() -> {
            Shell shell = new Shell(Display.getCurrent());
            shell.setText("Field notes");
            shell.open();
            return shell;
        });
        Workbench.dialog("Field notes");
        assertEquals(before, point.getX());
        Workbench.run(other::dispose);
        Workbench.awaitMainWindow();
        Hands.type("88.5\n");
        assertEquals(29188.5, point.getX());
    }
}
