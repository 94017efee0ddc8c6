package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliotrope.ide.files.Saver;
import org.heliotrope.model.snapshot.ObservationType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Workbench.class)
class DrawingTest {
    /** Hammer (1896), recomputed: W = 30813.820688, 12421.640314. */
    private static void assertHammersResult(User user) {
        assertEquals(30813.820688, user.adjusted("W").coordinates().x(), 1e-5);
        assertEquals(12421.640314, user.adjusted("W").coordinates().y(), 1e-5);
    }

    @Test
    void drawsHammersResectionUndoesRedoesSavesAndReopens(@TempDir Path folder) {
        User user = Workbench.createNew();
        // Hammer gives all angles one weight, which centring would not.
        Workbench.run(() -> user.document().network().getInstruments().forEach(instrument -> {
            instrument.setCentringSigma(0);
            instrument.setTargetCentringSigma(0);
        }));
        String empty = user.saved();
        user.press("c");
        for (String control :
                List.of("R 29188.02 16014.70", "G 28644,80 11368,34", "B 30796.55 11731.96", "C 31781.93 12010.25")) {
            user.click(20, 60);
            user.type(control.split(" "));
        }
        user.press("p");
        user.click(20, 60);
        user.type("W", "30800", "12400");
        user.press("f");
        user.press("a");
        for (String angle :
                List.of("R G 91-33-12", "R B 154°13'06\"", "G B 62 40 00", "G C 131,075°", "C R 137-22-10")) {
            String[] parts = angle.split(" ", 3);
            user.click("W");
            user.click(parts[0]);
            user.click(parts[1]);
            user.type(parts[2]);
            user.result();
        }
        assertHammersResult(user);
        String drawn = user.saved();

        IntStream.range(0, 10).forEach(step -> user.press("ctrl+z"));
        assertEquals(empty, user.saved());
        assertFalse(user.editor().isDirty());
        IntStream.range(0, 10).forEach(step -> user.press("ctrl+y"));
        assertEquals(drawn, user.saved());

        Path file = folder.resolve("resection.hnet");
        assertTrue(Workbench.call(
                () -> new Saver(Workbench.window()).saveTo(user.editor().file(), file)));
        assertFalse(user.editor().isDirty());
        Workbench.run(() -> Workbench.window().getActivePage().closeAllEditors(false));
        User again = Workbench.open(file);
        assertEquals(drawn, again.saved());
        assertHammersResult(again);
    }

    @Test
    void explainsABadAngleAtItsFieldAndAddsNothing() {
        User user = Workbench.example("hammer-resection.hnet");
        user.result();
        String before = user.saved();
        user.press("r");
        user.click("W");
        user.click("R");
        user.type("12-75-00");
        assertTrue(user.labels().contains("minutes or seconds of 60 or more"), user.labels());
        assertEquals(before, user.saved());
    }

    @Test
    void everyObservationToolAddsItsType() {
        User user = Workbench.example("hammer-resection.hnet");
        Map<Character, ObservationType> tools = Map.of(
                'r',
                ObservationType.DIRECTION,
                'n',
                ObservationType.AZIMUTH,
                'd',
                ObservationType.DISTANCE,
                's',
                ObservationType.SLOPE_DISTANCE,
                'z',
                ObservationType.ZENITH_ANGLE,
                'l',
                ObservationType.HEIGHT_DIFFERENCE,
                'g',
                ObservationType.VECTOR_X,
                'o',
                ObservationType.COORDINATE_X);
        tools.forEach((key, type) -> {
            user.result();
            user.press(key.toString());
            user.click("W");
            if (!type.isCoordinate()) {
                user.click("R");
            }
            user.type("90");
            assertEquals(1, types(user).stream().filter(type::equals).count(), type.id());
            user.press("ctrl+z");
        });
    }

    private static List<ObservationType> types(User user) {
        return user.document().revision().observations().stream()
                .map(ObservationType::of)
                .toList();
    }
}
