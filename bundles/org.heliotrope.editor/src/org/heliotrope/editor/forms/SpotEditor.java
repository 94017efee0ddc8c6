package org.heliotrope.editor.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.heliotrope.editor.document.Typing;
import org.heliotrope.editor.words.Words;
import org.heliotrope.plot.Palette;

/** A small form on the map, beside what it edits. Enter accepts it and Escape drops it. */
public final class SpotEditor implements Typing.Draft {
    private static final Words WORDS = new Words(SpotEditor.class);
    private static final int WIDTH = 310;
    private static final int GAP = 14;

    private final Composite box;
    private final Form form;
    private final Typing typing;
    private final Function<Form, Optional<String>> accept;
    private final int x;
    private final int y;

    /** @param accept applies the form and returns the reason if that is refused */
    public SpotEditor(
            Composite map,
            Typing typing,
            int x,
            int y,
            String title,
            List<Field> fields,
            Function<Form, Optional<String>> accept) {
        this.accept = accept;
        this.typing = typing;
        this.x = x;
        this.y = y;
        box = Look.sheet(map);
        box.setCursor(map.getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
        GridLayoutFactory.fillDefaults().margins(12, 10).applyTo(box);
        box.addPaintListener(event -> {
            event.gc.setForeground(Look.colour(Palette.ACCENT));
            event.gc.drawRectangle(0, 0, box.getSize().x - 1, box.getSize().y - 1);
        });
        Look.heading(box, title);
        form = new Form(box, fields);
        Look.note(box, WORDS.text("spot-keys"));
        typing.register(box, this);
        form.onTyping(typing::changed);
        form.onTraverse(event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                Runnable action = event.detail == SWT.TRAVERSE_RETURN ? this::finish : this::close;
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                action.run();
            }
        });
        place();
        form.focusFirst();
    }

    public void onClose(Runnable closed) {
        box.addDisposeListener(event -> closed.run());
    }

    public boolean isOpen() {
        return !box.isDisposed();
    }

    /** Accepts the form, typed in or not, and says whether the editor is gone; if a value is refused it stays. */
    public boolean finish() {
        if (isOpen() && typing.enter(this::commit).isPresent()) {
            reveal();
        }
        return !isOpen();
    }

    @Override
    public boolean isPending() {
        return isOpen() && form.isPending();
    }

    @Override
    public Optional<String> commit() {
        Optional<String> refusal = accept.apply(form);
        if (refusal.isEmpty()) {
            close();
        } else {
            place();
        }
        return refusal;
    }

    @Override
    public void reveal() {
        Look.bringForward(box);
        if (!form.focusProblem()) {
            form.focusFirst();
        }
    }

    public void close() {
        if (isOpen()) {
            Composite map = box.getParent();
            box.dispose();
            map.forceFocus();
        }
    }

    private void place() {
        int height = box.computeSize(WIDTH, SWT.DEFAULT, true).y;
        Rectangle area = box.getParent().getClientArea();
        int left = x + GAP + WIDTH > area.width ? x - GAP - WIDTH : x + GAP;
        box.setBounds(
                Math.max(0, Math.min(left, area.width - WIDTH)),
                Math.max(0, Math.min(y + GAP, area.height - height)),
                WIDTH,
                height);
        box.layout(true, true);
    }
}
