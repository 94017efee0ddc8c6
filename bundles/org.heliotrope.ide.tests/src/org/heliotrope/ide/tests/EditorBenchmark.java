package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.heliotrope.editor.parts.MapViewer;
import org.heliotrope.model.Observation;
import org.heliotrope.model.access.ObservationEdits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Prints the editor's response times. {@code ./heliotrope bench ide} runs it; the tests do not. */
@ExtendWith(Workbench.class)
class EditorBenchmark {
    private static final int EDITS = 21;
    private static final int FRAMES = 30;

    @Test
    void fromAnEditToNewEllipses() {
        User user = Workbench.open(Workbench.ROOT.resolve(".build/bench/plane-2000.gkf"));
        assertTrue(user.result().isSolved());
        List<Observation> edited =
                List.of(user.document().revision().observations().get(100));
        double[] times = IntStream.range(0, EDITS)
                .mapToDouble(edit -> seconds(() -> {
                    Workbench.run(
                            () -> user.document().apply("Switch", change -> ObservationEdits.toggle(change, edited)));
                    user.result();
                    Workbench.run(() -> paint(user));
                }))
                .toArray();
        say(
                "2,000 points, edit to ellipses: first %.0f ms, median %.0f ms",
                1000 * times[0], 1000 * Arrays.stream(times).sorted().toArray()[EDITS / 2]);
    }

    @Test
    void panningAndZoomingALargeNet() {
        long start = System.nanoTime();
        User user = Workbench.open(Workbench.ROOT.resolve(".build/bench/plane-100000.gkf"));
        double opened = (System.nanoTime() - start) / 1e9;
        assertTrue(user.result().isSolved());
        say("100,000 points: shown after %.1f s, adjusted after %.1f s", opened, (System.nanoTime() - start) / 1e9);
        MapViewer map = user.editor().map();
        for (int zoom = 1; zoom <= 256; zoom *= 2) {
            double time = seconds(() -> IntStream.range(0, FRAMES)
                    .forEach(frame -> Workbench.run(() -> {
                        map.setView(map.view()
                                .panned(frame % 2 == 0 ? 9 : -7, 1)
                                .zoomed(frame % 2 == 0 ? 1.05 : 1 / 1.05, 300, 200));
                        paint(user);
                    })));
            say("100,000 points, enlarged %d times: %.0f frames a second", zoom, FRAMES / time);
            Workbench.run(() -> map.zoom(2));
        }
    }

    private static void paint(User user) {
        boolean[] painted = {false};
        Listener listener = event -> painted[0] = true;
        user.canvas().addListener(SWT.Paint, listener);
        user.canvas().redraw();
        while (!painted[0]) {
            if (!Display.getCurrent().readAndDispatch()) {
                Display.getCurrent().sleep();
            }
        }
        user.canvas().removeListener(SWT.Paint, listener);
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static void say(String format, Object... values) {
        System.out.println("benchmark: " + String.format(Locale.ROOT, format, values));
    }
}
