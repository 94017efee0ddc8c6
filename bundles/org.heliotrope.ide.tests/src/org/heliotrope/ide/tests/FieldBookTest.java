package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.heliotrope.editor.actions.Clipboards;
import org.heliotrope.editor.document.Picture;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.grid.Grid;
import org.heliotrope.ide.report.ReportDialog;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.SlopeDistance;
import org.heliotrope.model.Target;
import org.heliotrope.model.snapshot.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class FieldBookTest {
    /** Ten stations between two pairs of control points: north, east and height. */
    private static final double[][] TRAVERSE = {
        {900, 1000, 50}, {1000, 1000, 51}, {1080, 1090, 53.5}, {1100, 1210, 52}, {1190, 1260, 55}, {1170, 1380, 57.25},
        {1260, 1450, 56}, {1350, 1410, 54}, {1440, 1490, 52.5}, {1470, 1600, 53}, {1560, 1650, 55}, {1640, 1590, 58}
    };

    @Test
    void oneEditChangesTheHeightOfATargetForAllItsPointings() {
        User user = Workbench.example("import/depot.gsi");
        String before = user.saved();
        Setup setup = (Setup) user.document().network().getGroups().get(0);
        Target target = setup.getTargets().get(0);
        double booked = target.getHeight();
        user.table("ctrl+4");
        Hands.press("Down", "Down", "Right", "Right", "Right", "Right");
        Hands.type("2,15\n");
        List<Sight> raised =
                sights(user).filter(sight -> sight.getTargetHeight() == 2.15).toList();
        assertEquals(sights(user).filter(sight -> sight.getTarget() == target).toList(), raised);
        assertTrue(raised.size() >= 6, "both faces of a direction, a zenith angle and a distance");

        user.clickProperty(raised.subList(0, 1), "Value");
        assertTrue(user.labels().contains(String.format(Locale.ROOT, "target height %.4f", booked)), user.labels());
        assertTrue(user.labels().contains("depot.gsi:" + raised.get(0).getLine() + "\n"));
        user.press("ctrl+z");
        assertEquals(before, user.saved());
    }

    @Test
    void aStepOfALevelledSectionSelectsItsLineOnTheMap() {
        User user = Workbench.createNew();
        user.table("ctrl+8");
        Hands.type("BM1\tTP\t0.5\t60\n\tBM2\t0.25\t40\n");
        Workbench.run(() -> user.document()
                .apply("Turn", edit -> edit.set(user.point("TP"), ModelPackage.Literals.POINT__TURNING_POINT, true)));
        Picture picture = user.document().picture();
        assertArrayEquals(
                new int[] {picture.plan().lineBetween("BM1", "BM2")},
                picture.linesOf(List.of(user.observations().get(1))).toArray());
    }

    @Test
    void aPrismConstantAndAnInstrumentHeightAreSetFromAnyOfTheirReadings() {
        User user = Workbench.example("import/depot.gsi");
        Sight slope =
                sights(user).filter(SlopeDistance.class::isInstance).findFirst().orElseThrow();
        int index = user.observations().indexOf(slope);
        double mean = user.result().network().observations().get(index).value();
        double applied = slope.getTarget().getPrismConstant();
        user.clickProperty(List.of(slope), "Prism constant");
        Hands.type("-34.4\n");
        assertEquals(
                mean - 0.0344 - applied,
                user.result().network().observations().get(index).value(),
                1e-9);
        user.clickProperty(List.of(slope), "Instrument height");
        Hands.type("1.234\n");
        assertEquals(1.234, ((Setup) slope.eContainer()).getInstrumentHeight());
        assertFalse(slope.isSetInstrumentHeight());
    }

    @Test
    void typedRoundsShowTheirMeansSpreadsAndAStray() {
        User user = newInGon();
        user.table("ctrl+4");
        StringBuilder book = new StringBuilder("S");
        for (String length : List.of("50.000", "50.002", "50.001", "50.300")) {
            book.append("\tA\t\t\t0\t\t\t" + length + "\n\tB\t\t\t100.0000\n\tB\t\t\t300.0020\n\tA\t\t\t200.0020\n");
        }
        Hands.type(book.toString());
        Hands.press("ctrl+Home", "Down", "shift+End");
        List<String> mean = List.of(user.copied().split("\t"));
        assertEquals(
                List.of("S", "A", "mean of 8", "", "", "0.00100", "", "", "50.0010", "0.00", "2.00", "-2.00"),
                mean.subList(0, 12));

        Hands.press("ctrl+f");
        Hands.type("fails\n");
        Hands.press("ctrl+Home", "shift+Right", "shift+Right");
        assertEquals("S\tA\t4  I  stray", user.copied());
    }

    @Test
    void aBookIsPastedByItsHeadsButAMeanIsNoReading() {
        User user = newInGon();
        Workbench.run(() -> Clipboards.putText("Target\tStation\tHD\tHz\nA\tS\t50\t0\nA\tS\t50,002\t200\n"));
        Grid<?> book = user.table("ctrl+4");
        Hands.press("ctrl+v");
        assertArrayEquals(
                new double[] {0, 50, Math.PI, 50.002},
                sights(user).mapToDouble(Sight::getValue).toArray(),
                1e-12);
        Hands.press("ctrl+Home", "Down", "shift+End", "ctrl+c", "ctrl+End", "ctrl+v");
        assertEquals(
                "Round, face: A mean or a sum is no reading. Paste only the rows under it.",
                Workbench.call(book::problem));
        assertEquals(4, sights(user).count());
    }

    @Test
    void aHeightThatIsNeededIsNotTakenToBeNil() {
        User user = newInGon();
        Grid<?> book = user.table("ctrl+4");
        Hands.type("S\tA\t1.5\t\t0\t100\t20\n");
        assertTrue(
                Workbench.call(book::problem).startsWith("ht: A zenith angle or a slope distance needs this height"));
        Hands.type("1.6\n");
        Hands.press("Home");
        Hands.type("\tA\t\t\t200\t300\t20\n\tA\t\t2.1\t0\t98.4\t20.006\n");
        Setup setup = (Setup) user.document().network().getGroups().get(0);
        assertEquals(
                List.of(1.6, 2.1),
                setup.getTargets().stream().map(Target::getHeight).toList());
        assertEquals(
                List.of(1.6, 1.6, 1.6, 1.6, 1.6, 1.6, 2.1, 2.1, 2.1),
                sights(user).map(Sight::getTargetHeight).toList());
        String typed = user.saved();
        Hands.press("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+y", "ctrl+y", "ctrl+y");
        assertEquals(typed, user.saved());
    }

    @Test
    void aMistypedTargetJoinsTheRightOneAndAStationIsRenamedForItsSetupAlone() {
        User user = newInGon();
        user.table("ctrl+4");
        Hands.type("S\tA\t\t\t0\n\tB\t\t\t50\n\t8\t\t\t250\n\tA\t\t\t200\nB\tS\t\t\t0\n");
        Hands.press("ctrl+Home", "Right", "Down", "Down", "Down", "Down", "Down");
        assertEquals("8", user.copied());
        Hands.type("B\n");
        assertEquals(List.of("S", "A", "B"), names(user));
        assertEquals(
                2,
                ((Setup) user.document().network().getGroups().get(0))
                        .getTargets()
                        .size());

        Hands.press("ctrl+Home");
        Hands.type("T\n");
        assertEquals(
                List.of("T → A", "T → B", "T → B", "T → A", "B → S"),
                sights(user)
                        .map(sight -> sight.getFrom() + " → " + sight.getTo())
                        .toList());
    }

    @Test
    void renamingOntoAnotherPointMergesTheTwoWithTheValuesOfEither() {
        User user = Workbench.createNew();
        user.paste("Name\tx\ty\tPosition\nCP1\t10\t20\tfixed\n1\t11\t21\tunknown\nP\t50\t50\tunknown\n");
        user.paste("distance\t1\tP\t50\n");
        String before = user.saved();
        for (String button : List.of("values of 1", "values of CP1", "Cancel")) {
            user.table("ctrl+2");
            Hands.press("ctrl+Home");
            Hands.typeAndLeave("1\n");
            Shell question = Workbench.dialog("Merge two points");
            Hands.clickAndLeave(Workbench.call(() -> User.within(question, Button.class).stream()
                    .filter(each -> each.getText().endsWith(button))
                    .findFirst()
                    .orElseThrow()));
            Workbench.awaitMainWindow();
            if (!button.equals("Cancel")) {
                Workbench.await(() -> names(user).equals(List.of("1", "P")));
                assertEquals(
                        button.endsWith("CP1") ? List.of(10.0, Role.FIXED) : List.of(11.0, Role.UNKNOWN),
                        List.of(user.point("1").getX(), user.point("1").getRoleX()));
                user.press("ctrl+z");
            }
            assertEquals(before, user.saved());
        }
    }

    @Test
    void theLevelBookHoldsARunBackAgainstTheRunForward() {
        User user = Workbench.createNew();
        user.table("ctrl+8");
        Hands.type("BM1\tTP\t0.5\t60\t31\n\tBM2\t0.25\t40\t22\n\tBM1\t-0.7512\t100\n");

        Workbench.run(() -> user.document()
                .apply("Turn", edit -> edit.set(user.point("TP"), ModelPackage.Literals.POINT__TURNING_POINT, true)));
        user.table("ctrl+8");
        Hands.press("ctrl+Home", "shift+End", "shift+Down", "shift+Down", "shift+Down");
        List<String> rows = user.copied().lines().toList();
        assertTrue(rows.get(0).startsWith("BM1\tBM2\t0.75000\t100.00\t53.00\t2\t6.00\t"), rows.get(0));
        assertTrue(rows.get(3).startsWith("BM2\tBM1\t-0.75120\t100.00\t\t1\t\t-1.20"), rows.get(3));
    }

    @Test
    void aTraverseOfTenStationsIsEnteredAndReportedByKeyboardAlone() {
        Hands.press("ctrl+n");
        User user = new User(
                Workbench.call(() -> ActiveEditor.of(Workbench.window()).orElseThrow()));
        Hands.press("ctrl+2");
        for (int control : new int[] {0, 1, 10, 11}) {
            Hands.type("T" + control + "\t" + TRAVERSE[control][0] + "\t" + TRAVERSE[control][1] + "\t"
                    + TRAVERSE[control][2] + "\tf\tf\n");
        }
        Hands.press("ctrl+4");
        for (int station = 1; station <= 10; station++) {
            Hands.type("T" + station + pointing(station, station - 1, "1.55") + pointing(station, station + 1, ""));
        }
        for (int point = 2; point < 10; point++) {
            Triple found = user.adjusted("T" + point).coordinates();
            assertArrayEquals(TRAVERSE[point], new double[] {found.x(), found.y(), found.z()}, 0.0002);
        }
        assertEquals(10, user.document().network().getGroups().size());

        Hands.pressAndLeave("ctrl+p");
        ReportDialog report = (ReportDialog) Workbench.call(Workbench.dialog("Report")::getData);
        Workbench.await(() -> report.pages().stream()
                .flatMap(pages -> pages.bookmarks().stream())
                .anyMatch(part -> part.title().equals("Reduced sights")));
    }

    /** From the target on, for an instrument 1.55 m and a target 1.70 m high, on a circle that is turned at each station. */
    private static String pointing(int from, int to, String instrumentHeight) {
        double north = TRAVERSE[to][0] - TRAVERSE[from][0];
        double east = TRAVERSE[to][1] - TRAVERSE[from][1];
        double up = TRAVERSE[to][2] + 1.7 - TRAVERSE[from][2] - 1.55;
        double level = Math.hypot(north, east);
        return String.format(
                Locale.ROOT,
                "\tT%d\t%s\t1.7\t%.5fg\t%.5fg\t%.4f\n",
                to,
                instrumentHeight,
                (Math.atan2(east, north) * 200 / Math.PI + 400 + 17 * from) % 400,
                Math.atan2(level, up) * 200 / Math.PI,
                Math.hypot(level, up));
    }

    private static User newInGon() {
        User user = Workbench.createNew();
        Workbench.run(() -> user.document()
                .apply(
                        "Gon",
                        edit -> edit.set(
                                edit.network().getSettings(),
                                ModelPackage.Literals.SETTINGS__ANGLE_UNIT,
                                AngleUnit.GON)));
        return user;
    }

    private static Stream<Sight> sights(User user) {
        return user.observations().stream().map(Sight.class::cast);
    }

    private static List<String> names(User user) {
        return user.document().revision().points().stream().map(Point::getName).toList();
    }
}
