package org.heliotrope.ide.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Text;
import org.heliotrope.editor.document.Typing;
import org.heliotrope.editor.forms.CellRefusal;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.forms.TextHistory;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Point;
import org.heliotrope.plot.Palette;

/**
 * The open cell of a grid. Refused text stays in it, with the reason beside it.
 *
 * @param <T> what a row stands for
 */
final class CellEditor<T> implements Typing.Draft {
    private static final Words WORDS = new Words(CellEditor.class);

    final Suggestions suggestions = new Suggestions();

    private final Grid<T> grid;
    private final Text text;

    /** What the cell was opened on, which is what its text goes to wherever the rows move. Nothing in the new row. */
    private Optional<T> row = Optional.empty();

    private Optional<Property<T>> column = Optional.empty();
    private String before = "";
    private String problem = "";
    private boolean wasOpenedByTyping;

    CellEditor(Grid<T> grid, GridKeys<T> keys) {
        this.grid = grid;
        text = new Text(grid.canvas, SWT.NONE);
        text.setVisible(false);
        text.setFont(grid.canvas.getFont());
        text.setBackground(Look.colour(Palette.PAPER));
        TextHistory.of(text);
        grid.document.typing().register(text, this);
        text.addListener(SWT.Modify, event -> modified());
        text.addListener(SWT.Traverse, keys::traversedInCell);
        text.addListener(SWT.KeyDown, keys::pressedInCell);
        text.addListener(SWT.FocusOut, event -> {
            if (!Look.leavesTheWindow(event)) {
                finishCell();
            }
        });
    }

    boolean isOpen() {
        return column.isPresent();
    }

    /** Then the left and right arrows leave the cell, as in a spreadsheet. */
    boolean wasOpenedByTyping() {
        return wasOpenedByTyping;
    }

    String problem() {
        return problem;
    }

    void explain(String reason) {
        problem = reason.isEmpty() ? "" : Look.sentence(reason);
        grid.canvas.redraw();
    }

    /** Opens the cell at the cursor, with its text or with a first character in its place. */
    void open(Optional<String> first) {
        Cursor cursor = grid.cursor;
        if (isOpen() || !grid.isEditable(cursor.row, cursor.column)) {
            return;
        }
        Property<T> opened = grid.columns.get(cursor.column);
        before = grid.text(cursor.row, cursor.column);
        wasOpenedByTyping = first.isPresent();
        text.setText(before);
        row = grid.current();
        column = Optional.of(opened);
        text.setVisible(true);
        grid.reveal();
        text.forceFocus();
        TextHistory.of(text).forget();
        if (first.isPresent()) {
            text.setText(first.get());
            text.setSelection(text.getCharCount());
            modified();
        } else {
            text.selectAll();
            suggestions.offerAll(opened.choices(), before);
        }
    }

    void close() {
        column = Optional.empty();
        suggestions.clear();
        explain("");
        if (text.isFocusControl()) {
            grid.canvas.forceFocus();
        }
        text.setVisible(false);
        grid.document.typing().changed();
    }

    /** The rows or the columns have changed under the open cell. */
    void follow() {
        if (row.isPresent() && !grid.current().equals(row) && !isPending()) {
            close();
        }
    }

    void place() {
        if (isOpen()) {
            Rectangle cell = grid.cell(grid.cursor.row, grid.cursor.column);
            // A cell that has scrolled away keeps its text and the focus, out of sight.
            boolean isInView = grid.cursor.row >= grid.top() && cell.width > 0;
            text.setBounds(
                    cell.x + 1, isInView ? cell.y + 1 : -2 * cell.height, Math.max(1, cell.width - 3), cell.height - 3);
        }
    }

    void stepSuggestion(int by) {
        suggestions.step(by);
        grid.document.typing().changed();
        grid.canvas.redraw();
    }

    /** Enters the open cell and says whether that worked. The new row is not added yet. */
    boolean finishCell() {
        return !isOpen() || grid.document.typing().enter(this::commitCell).isEmpty();
    }

    /** Enters the text in all the selected cells of its column. */
    void finishInSelection() {
        if (row.isEmpty()) {
            finishCell();
            return;
        }
        grid.document.typing().enter(() -> settle(grid.ranges().setAll(column.orElseThrow(), typed())));
    }

    @Override
    public boolean isPending() {
        return isOpen() && !typed().equals(before) || grid.newRow.isBegun();
    }

    @Override
    public Optional<String> commit() {
        Optional<String> refusal = isOpen() ? commitCell() : Optional.empty();
        return refusal.isPresent() || !grid.newRow.isBegun() ? refusal : addRow();
    }

    @Override
    public void reveal() {
        grid.host.bringForward();
        grid.reveal();
        (isOpen() ? text : grid.canvas).forceFocus();
    }

    private String typed() {
        return suggestions.chosen().orElse(text.getText()).strip();
    }

    private void modified() {
        column.ifPresent(open -> {
            suggestions.offer(
                    text.getText(),
                    open,
                    () -> grid.document.revision().points().stream().map(Point::getName));
            explain("");
            grid.document.typing().changed();
        });
    }

    private Optional<String> commitCell() {
        Property<T> open = column.orElseThrow();
        String typed = typed();
        if (row.isEmpty()) {
            if (!typed.equals(before) || wasOpenedByTyping) {
                grid.newRow.put(open, typed);
            }
            close();
            grid.chooseColumns();
            return Optional.empty();
        }
        if (typed.equals(before)) {
            return settle(Optional.empty());
        }
        return settle(grid.document.apply(
                WORDS.text("edit", open.label()), edit -> open.set(edit, row.orElseThrow(), typed)));
    }

    private Optional<String> settle(Optional<String> refusal) {
        refusal.ifPresentOrElse(this::explain, this::close);
        return refusal;
    }

    private Optional<String> addRow() {
        List<T> added = new ArrayList<>();
        Optional<String> refusal = grid.document.apply(WORDS.text("add-row"), edit -> {
            try {
                added.add(grid.newRow.add(edit));
            } catch (CellRefusal refused) {
                grid.cursor.moveTo(grid.rows().size(), Math.max(0, grid.columns.indexOf(refused.column())));
                throw refused;
            }
        });
        if (refusal.isEmpty()) {
            grid.newRow.clear();
            grid.host.added(added.get(0));
        }
        explain(refusal.orElse(""));
        return refusal;
    }
}
