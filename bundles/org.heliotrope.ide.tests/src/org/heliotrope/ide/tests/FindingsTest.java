package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.heliotrope.editor.forms.ObservationProperties;
import org.heliotrope.ide.help.Advice;
import org.heliotrope.ide.help.Manual;
import org.heliotrope.model.ModelPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Workbench.class)
class FindingsTest {
    @Test
    void aClickCountsThoughAResultArrivesBetweenPressAndRelease() {
        User user = Workbench.example("bridge-site.hnet");
        Hands.hold(link(user, "Switch it off"));
        nudge(user);
        user.result();
        Hands.release();
        Workbench.await(() -> !switchedOff(user).isEmpty());
        assertEquals(List.of("distance S2 → S3"), switchedOff(user));
    }

    @Test
    void aClickOnAFindingThatIsOutOfDateWaitsForTheResult() {
        User user = Workbench.example("bridge-site.hnet");
        Link fix = link(user, "Switch it off");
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
        assertEquals("diagnosis.md#control-suspect", Manual.topicOf("control-suspect"));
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

    private static Link link(User user, String text) {
        user.result();
        user.press("ctrl+5");
        Supplier<Optional<Link>> found = () -> User.within(user.canvas().getShell(), Link.class).stream()
                .filter(link -> link.isVisible() && link.getText().contains(text))
                .findFirst();
        Workbench.await(() -> found.get().isPresent());
        return Workbench.call(found).orElseThrow();
    }

    private static List<String> switchedOff(User user) {
        return user.observations().stream()
                .filter(observation -> !observation.isEnabled())
                .map(ObservationProperties::label)
                .toList();
    }
}
