package org.heliotrope.ide.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.editor.actions.Clipboards;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.ide.grid.Grid;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.file.HnetWriter;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.plot.NetPainter;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;

/** Works on one editor through its widgets, as the mouse and the keys would. */
record User(NetEditor editor) {
    NetDocument document() {
        return editor.document();
    }

    Point point(String name) {
        return document().revision().point(name).orElseThrow();
    }

    /** Waits for the solver. */
    Result result() {
        Workbench.await(document()::isCurrent);
        return Workbench.call(() -> document().result().orElseThrow());
    }

    PointResult adjusted(String name) {
        result();
        return document().outcome().orElseThrow().of(point(name)).orElseThrow();
    }

    /** Presses real keys on the map. */
    void press(String... keys) {
        Workbench.awaitMainWindow();
        Workbench.run(() -> {
            editor.getSite().getPage().activate(editor);
            canvas().forceFocus();
        });
        Hands.press(keys);
    }

    /** Turns to a table by its key, and returns it. */
    Grid<?> table(String key) {
        press(key);
        Workbench.await(() -> Grid.of(Display.getCurrent().getFocusControl()).isPresent());
        return Workbench.call(
                () -> Grid.of(Display.getCurrent().getFocusControl()).orElseThrow());
    }

    /** Selects something, and clicks into its field in Properties; of several things, into the one that they share. */
    Text clickProperty(List<? extends EObject> items, String label) {
        Workbench.run(() -> document().select(items));
        press("ctrl+6");
        Text field = Workbench.call(() -> within(canvas().getShell(), Text.class).stream()
                .filter(text -> label.equals(text.getData()))
                .reduce((first, later) -> items.get(0) instanceof Observation ? later : first)
                .orElseThrow());
        Workbench.run(field::setFocus);
        Hands.click(field);
        Hands.press("ctrl+a");
        return field;
    }

    List<Observation> observations() {
        return Workbench.call(() -> document().revision().observations());
    }

    /** Where a point is on the screen. */
    int[] place(String name) {
        return Workbench.call(() -> {
            int index = document().revision().snapshot().indexOf(name);
            NetPainter painter = editor.map().frame().painter();
            return new int[] {(int) Math.round(painter.x(index)), (int) Math.round(painter.y(index))};
        });
    }

    void click(String name) {
        click(place(name)[0], place(name)[1]);
    }

    void click(int x, int y) {
        drag(x, y, 0, 0);
    }

    void drag(int x, int y, int right, int down) {
        mouse(SWT.MouseMove, x, y, 0, 0);
        mouse(SWT.MouseDown, x, y, 1, 0);
        if (right != 0 || down != 0) {
            mouse(SWT.MouseMove, x + right / 2, y + down / 2, 0, SWT.BUTTON1);
            mouse(SWT.MouseMove, x + right, y + down, 0, SWT.BUTTON1);
        }
        mouse(SWT.MouseUp, x + right, y + down, 1, SWT.BUTTON1);
    }

    /** Fills the form on the map from its first field on, and presses Enter. */
    void type(String... values) {
        Workbench.run(() -> {
            List<Text> fields = within(canvas(), Text.class);
            for (int i = 0; i < values.length; i++) {
                fields.get(i).setText(values[i]);
            }
            Event enter = new Event();
            enter.detail = SWT.TRAVERSE_RETURN;
            fields.get(0).notifyListeners(SWT.Traverse, enter);
        });
    }

    void paste(String text) {
        Workbench.run(() -> {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {text}, new org.eclipse.swt.dnd.Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
        press("ctrl+v");
    }

    /** The text of all labels in the window. */
    String labels() {
        return labels(Workbench.call(() -> canvas().getShell()));
    }

    /** The network as it would be saved. */
    String saved() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            HnetWriter.write(document().network(), out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    static <T> List<T> within(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> within(child, type).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below)
                .toList();
    }

    Control canvas() {
        return editor.map().getControl();
    }

    private void mouse(int type, int x, int y, int button, int held) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = button;
        event.stateMask = held;
        event.count = button;
        Workbench.run(() -> canvas().notifyListeners(type, event));
    }

    /** The selected cells of the table that has the focus, as a spreadsheet would get them. */
    String copied() {
        Hands.press("ctrl+c");
        return Workbench.call(Clipboards::text).strip();
    }

    /** Waits for a link of the findings. */
    Link link(String text) {
        result();
        press("ctrl+5");
        Workbench.await(() -> visibleLink(text).isPresent());
        Link link = Workbench.call(() -> visibleLink(text).orElseThrow());
        Workbench.run(link::setFocus);
        return link;
    }

    List<String> codes() {
        return result().findings().stream().map(Finding::code).toList();
    }

    private Optional<Link> visibleLink(String text) {
        return within(canvas().getShell(), Link.class).stream()
                .filter(link -> link.isVisible() && link.getText().contains(text))
                .findFirst();
    }

    /** The field of a dialog that has this label. */
    static <T extends Control> T field(Shell dialog, Class<T> type, String label) {
        return Workbench.call(() -> within(dialog, type).stream()
                .filter(field -> label.equals(field.getData()))
                .findFirst()
                .orElseThrow());
    }

    static String labels(Control root) {
        return Workbench.call(() -> within(root, Label.class).stream()
                .filter(Label::isVisible)
                .map(Label::getText)
                .collect(Collectors.joining("\n")));
    }

    static List<String> rows(Table table) {
        return Workbench.call(() -> Stream.of(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(item::getText)
                        .collect(Collectors.joining("|")))
                .toList());
    }

    static Button button(Shell dialog, String text) {
        return User.within(dialog, Button.class).stream()
                .filter(button ->
                        button.isVisible() && button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }
}
