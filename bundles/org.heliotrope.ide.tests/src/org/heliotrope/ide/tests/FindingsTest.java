package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.ide.help.Advice;
import org.heliotrope.ide.help.Manual;
import org.heliotrope.ide.opening.Transfers;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Point;
import org.heliotrope.model.finding.Fix;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.history.Change;
import org.heliotrope.model.history.History;
import org.heliotrope.solver.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class FindingsTest {
    @Test
    void aClickCountsThoughAResultArrivesBetweenPressAndRelease() {
        User user = Workbench.example("bridge-site.hnet");
        Hands.hold(switchOff(user));
        nudge(user);
        user.result();
        Hands.release();
        Workbench.await(() -> !switchedOff(user).isEmpty());
        assertEquals(List.of("distance S2 → S3"), switchedOff(user));
    }

    @Test
    void aClickOnAFindingThatIsOutOfDateWaitsForTheResult() {
        User user = Workbench.example("bridge-site.hnet");
        Link fix = switchOff(user);
        Workbench.run(() -> {
            nudge(user);
            user.document().cancel();
        });
        Hands.click(fix);
        Workbench.await(() -> !switchedOff(user).isEmpty());
        assertEquals(List.of("distance S2 → S3"), switchedOff(user));
    }

    @Test
    void helpOpensTheManualWhereItSpeaksOfTheView() {
        User user = Workbench.example("bridge-site.hnet");
        user.table("ctrl+3");
        Hands.pressAndLeave("F1");
        Shell manual = Workbench.dialog("Manual");
        assertEquals("Tables", Workbench.call(() -> {
            StyledText page = User.within(manual, StyledText.class).get(0);
            return page.getLine(page.getLineAtOffset(page.getCaretOffset()));
        }));
        assertEquals("mistakes.md#control-suspect", Manual.topicOf("control-suspect"));
        assertEquals("findings.md#cannot-write", Manual.topicOf("cannot-write"));
    }

    @Test
    void adviceNamesFieldsAndNoOptions() {
        assertEquals(
                "Give its code page, as in windows-1250 in the field “Code page” of File › Import.",
                Advice.of("Give its code page, as in --option encoding=windows-1250."));
        assertEquals(
                "As in P1;P2 in the field “Covariance of” of Network › Solver, or * for all",
                Advice.of("As in --option \"covariance=P1;P2\", or * for all"));
    }

    @Test
    void aWarningIsAcceptedWithAReasonThatIsSavedAndPrinted(@TempDir Path folder) throws IOException {
        User user = Workbench.example("import/depot.gsi");
        Hands.clickAndLeave(user.link("Accept"));
        Workbench.dialog("Accept a warning");
        Hands.press("Return");
        Hands.typeAndLeave("A local frame was ordered\n");
        Workbench.awaitMainWindow();
        Link reopen = user.link("Reopen");
        assertTrue(user.labels().contains("Accepted: A local frame was ordered"));
        assertTrue(user.saved().contains("A local frame was ordered"));
        Path report = folder.resolve("report.html");
        assertTrue(Workbench.call(() -> new Transfers(Workbench.window()).export(user.editor(), report, Options.NONE)));
        assertTrue(Files.readString(report).contains("A local frame was ordered"));

        Hands.click(reopen);
        assertFalse(user.saved().contains("A local frame was ordered"));
    }

    @Test
    void thePreviewOfAFixChangesNothingUntilItIsApplied() {
        User user = Workbench.example("bridge-site.hnet");
        String before = user.saved();
        Hands.clickAndLeave(previewOf(switchOff(user)));
        Shell preview = Workbench.dialog("Preview of the Fix");
        assertEquals(
                List.of("Distance S2 → S3|in use|yes|no"),
                User.rows(Workbench.call(() -> User.within(preview, Table.class).get(0))));
        Hands.pressAndLeave("Escape");
        Workbench.awaitMainWindow();
        assertEquals(before, user.saved());
        assertFalse(Workbench.call(user.editor()::isDirty));

        Hands.clickAndLeave(previewOf(switchOff(user)));
        Workbench.dialog("Preview of the Fix");
        Hands.pressAndLeave("Return");
        Workbench.await(() -> !switchedOff(user).isEmpty());
        assertEquals(List.of("distance S2 → S3"), switchedOff(user));
    }

    @Test
    void aCauseStandsFirstFoldsItsConsequencesAndIsMendedByOneClick(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("depot.gsi");
        // S2 is booked from S1, in both faces, with a target 1.8 m high that stood at 1.5 m.
        List<String> lines = new ArrayList<>(Files.readAllLines(Workbench.ROOT.resolve("examples/import/depot.gsi")));
        List.of(4, 7)
                .forEach(line -> lines.set(line, lines.get(line).replace("+0000000000015000", "+0000000000018000")));
        // The example has a blunder of its own, from S2 to S3.
        lines.subList(12, 22).removeIf(line -> line.contains("S3 21."));
        User user = Workbench.open(Files.write(file, lines));
        String booked = user.saved();
        Link fold = user.link("from this");
        assertFalse(user.labels().contains("sigma0 ratio is"), user.labels());
        Hands.click(fold);
        assertTrue(user.labels().contains("sigma0 ratio is"), user.labels());
        assertEquals("S2", user.result().causes().get(0).points().get(0));

        Hands.click(user.link(
                user.result().findings().get(0).fix().orElseThrow().label().english()));
        Workbench.await(() -> !user.saved().equals(booked));
        assertFalse(user.codes().contains("outlier"));
        List<Change> changes = History.of(user.result().network()).changes();
        assertEquals(List.of("1.8000"), changes.stream().map(Change::before).toList());
        assertEquals(1.5, Double.parseDouble(changes.get(0).after()), 0.005);
        user.press("ctrl+z");
        assertEquals(booked, user.saved());
    }

    @Test
    void theFixOfATypedValueIsRecordedToo() {
        User user = Workbench.example("hammer-resection.hnet");
        user.result();
        Point control = user.point("R");
        Fix fix = new Fix(Phrase.of("Mend"), edit -> edit.set(control, ModelPackage.Literals.POINT__X, 29188.2));
        Workbench.run(() -> user.document().fix(fix));
        List<Change> changes = History.of(user.result().network()).changes();
        assertEquals(
                List.of("29188.0200 → 29188.2000"),
                changes.stream()
                        .map(change -> change.before() + " → " + change.after())
                        .toList());
    }

    /** The fix of the blunder, which may be folded under a named mistake. */
    private static Link switchOff(User user) {
        if (!user.result().causes().isEmpty()) {
            Link fold = user.link("from this");
            if (Workbench.call(fold::getText).contains("▸")) {
                Hands.click(fold);
            }
        }
        return user.link("Switch it off");
    }

    private static Link previewOf(Link fix) {
        return Workbench.call(() -> User.within(fix.getParent(), Link.class).get(1));
    }

    /** An edit that changes the figures in every finding. */
    private static void nudge(User user) {
        Workbench.run(() -> user.document()
                .apply(
                        "Nudge",
                        edit -> edit.set(
                                user.point("TP101"),
                                ModelPackage.Literals.POINT__X,
                                user.point("TP101").getX() + 0.001)));
    }

    private static List<String> switchedOff(User user) {
        return user.observations().stream()
                .filter(observation -> !observation.isEnabled())
                .map(ObservationProperties::label)
                .toList();
    }
}
