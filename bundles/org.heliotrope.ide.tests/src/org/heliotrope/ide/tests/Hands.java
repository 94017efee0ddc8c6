package org.heliotrope.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** The real keyboard and mouse of the X display. Each call returns when the window has taken what was sent. */
final class Hands {
    private Hands() {}

    /** Keys as xdotool names them, such as ctrl+s. */
    static void press(String... keys) {
        send(Stream.concat(Stream.of("key", "--delay", "2"), Stream.of(keys)).toList());
    }

    /** A tab is the Tab key, and a new line is Enter. */
    static void type(String text) {
        typeAndLeave(text);
        send(List.of());
    }

    static void click(Control control) {
        moveTo(control);
        send(List.of("click", "1"));
    }

    static void click(Control control, Rectangle place) {
        moveTo(control, place);
        send(List.of("click", "1"));
    }

    static void hold(Control control) {
        moveTo(control);
        send(List.of("mousedown", "1"));
    }

    static void release() {
        send(List.of("mouseup", "1"));
    }

    /** Does not wait, for keys after which another window has the focus. */
    static void pressAndLeave(String key) {
        xdotool(List.of("key", key));
    }

    private static void moveTo(Control control) {
        moveTo(control, Workbench.call(() -> new Rectangle(0, 0, control.getSize().x, control.getSize().y)));
    }

    private static void moveTo(Control control, Rectangle place) {
        org.eclipse.swt.graphics.Point centre =
                Workbench.call(() -> control.toDisplay(place.x + place.width / 2, place.y + place.height / 2));
        send(List.of("mousemove", String.valueOf(centre.x), String.valueOf(centre.y)));
    }

    /** Events arrive in order, so all are there when a key is that is sent after them and that nothing uses. */
    private static void send(List<String> actions) {
        AtomicBoolean arrived = new AtomicBoolean();
        Listener marker = key -> {
            if (key.keyCode == SWT.PAUSE) {
                key.doit = false;
                key.type = SWT.None;
                arrived.set(true);
            }
        };
        Workbench.run(() -> Display.getCurrent().addFilter(SWT.KeyDown, marker));
        try {
            xdotool(Stream.concat(actions.stream(), Stream.of("key", "Pause")).toList());
            Workbench.await(arrived::get);
        } finally {
            Workbench.run(() -> Display.getCurrent().removeFilter(SWT.KeyDown, marker));
        }
    }

    private static void xdotool(List<String> arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of("xdotool"), arguments.stream())
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            String complaint = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.onExit().join().exitValue(), complaint);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    static void typeAndLeave(String text) {
        xdotool(List.of("type", "--delay", "2", "--", text.replace('\n', '\r')));
    }

    static void clickAndLeave(Control control) {
        moveTo(control);
        xdotool(List.of("click", "1"));
    }
}
