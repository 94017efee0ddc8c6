package org.heliotrope.ide.grid;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/**
 * The keys by which a grid is moved through and typed in. All others are commands.
 *
 * @param <T> what a row stands for
 */
final class GridKeys<T> {
    private static final int FAR = Integer.MAX_VALUE / 2;

    private final Grid<T> grid;
    private final Cursor cursor;

    /** The column in which a run of Tabs began, to which Enter returns. */
    private Optional<String> tabStart = Optional.empty();

    GridKeys(Grid<T> grid) {
        this.grid = grid;
        cursor = grid.cursor;
        grid.canvas.addListener(
                SWT.Traverse,
                event -> event.doit = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0
                        && event.keyCode != SWT.CR
                        && event.detail != SWT.TRAVERSE_ARROW_NEXT
                        && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
        grid.canvas.addListener(SWT.KeyDown, this::pressed);
        grid.canvas.addListener(SWT.MouseDown, event -> tabStart = Optional.empty());
    }

    void traversedInCell(Event key) {
        switch (key.detail) {
            case SWT.TRAVERSE_ESCAPE -> grid.editor.close();
            case SWT.TRAVERSE_RETURN -> {
                if ((key.stateMask & SWT.MOD1) != 0) {
                    grid.editor.finishInSelection();
                } else if (grid.editor.finishCell()) {
                    enter(key);
                }
            }
            case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS -> {
                if (grid.editor.finishCell()) {
                    tab(key.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
                }
            }
            default -> {
                return;
            }
        }
        key.doit = true;
        key.detail = SWT.TRAVERSE_NONE;
    }

    void pressedInCell(Event key) {
        boolean isVertical = key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN;
        boolean isHorizontal = key.keyCode == SWT.ARROW_LEFT || key.keyCode == SWT.ARROW_RIGHT;
        if (isVertical && !grid.editor.suggestions.isEmpty()) {
            key.doit = false;
            grid.editor.stepSuggestion(key.keyCode == SWT.ARROW_DOWN ? 1 : -1);
        } else if (isVertical
                || isHorizontal && grid.editor.wasOpenedByTyping() && (key.stateMask & SWT.MODIFIER_MASK) == 0) {
            key.doit = false;
            if (grid.editor.finishCell()) {
                move(key);
            }
        }
    }

    private void pressed(Event key) {
        boolean isShifted = (key.stateMask & SWT.SHIFT) != 0;
        switch (key.keyCode) {
            case SWT.TAB -> tab(isShifted ? -1 : 1);
            case SWT.CR, SWT.KEYPAD_CR -> enter(key);
            case SWT.BS -> grid.editor.open(Optional.of(""));
            case SWT.ESC -> {
                grid.newRow.clear();
                grid.editor.close();
                grid.chooseColumns();
            }
            case SWT.SPACE -> {
                if (isShifted) {
                    grid.select(() -> {
                        cursor.rows.set(cursor.row);
                        cursor.isWholeRows = true;
                    });
                } else {
                    grid.edit();
                }
            }
            default -> {
                if (isText(key)) {
                    grid.editor.open(Optional.of(String.valueOf(key.character)));
                } else {
                    move(key);
                }
            }
        }
        // The platform offers Delete to a control before its command, and GTK has uses for the function keys.
        key.doit = key.keyCode == SWT.DEL || key.keyCode >= SWT.F1 && key.keyCode <= SWT.F20;
    }

    /** Windows gives AltGr as Ctrl and Alt together. */
    private static boolean isText(Event key) {
        int held = key.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        return !Character.isISOControl(key.character) && (held == 0 || held == (SWT.CTRL | SWT.ALT));
    }

    private void move(Event key) {
        boolean toTheEdge = (key.stateMask & SWT.MOD1) != 0;
        int step = toTheEdge ? FAR : 1;
        int row = cursor.row;
        int column = cursor.column;
        switch (key.keyCode) {
            case SWT.ARROW_UP -> row -= step;
            case SWT.ARROW_DOWN -> row = toTheEdge ? Math.max(row, grid.rows().size() - 1) : row + 1;
            case SWT.ARROW_LEFT -> column -= step;
            case SWT.ARROW_RIGHT -> column += step;
            case SWT.PAGE_UP -> row -= grid.rowsInView();
            case SWT.PAGE_DOWN -> row += grid.rowsInView();
            case SWT.HOME -> {
                row = toTheEdge ? 0 : row;
                column = 0;
            }
            case SWT.END -> {
                row = toTheEdge ? FAR : row;
                column = toTheEdge ? 0 : FAR;
            }
            default -> {
                return;
            }
        }
        tabStart = Optional.empty();
        if (key.keyCode == SWT.ARROW_DOWN && grid.newRow.isBegun()) {
            enter(key);
        } else {
            grid.moveTo(row, column, (key.stateMask & SWT.SHIFT) != 0);
        }
    }

    /** Goes to the next cell that takes text, and from the last to the next row. */
    private void tab(int step) {
        if (tabStart.isEmpty()) {
            tabStart = Optional.of(grid.columns.get(cursor.column).label());
        }
        int next = editable(cursor.row, cursor.column + step, step);
        if (next >= 0) {
            grid.moveTo(cursor.row, next, false);
        } else if (grid.document.typing().commit().isEmpty()) {
            int row = Math.max(0, cursor.row + step);
            tabStart = Optional.empty();
            grid.moveTo(row, editable(row, step > 0 ? 0 : grid.columns.count() - 1, step), false);
        }
    }

    private void enter(Event key) {
        if (grid.document.typing().commit().isEmpty()) {
            int column = tabStart.map(grid.columns::indexOf)
                    .filter(found -> found >= 0)
                    .orElse(cursor.column);
            tabStart = Optional.empty();
            grid.moveTo(cursor.row + ((key.stateMask & SWT.SHIFT) != 0 ? -1 : 1), column, false);
        }
    }

    /** The first column from this one on that takes text, or −1. */
    private int editable(int row, int from, int step) {
        for (int column = from; column >= 0 && column < grid.columns.count(); column += step) {
            if (grid.isEditable(row, column)) {
                return column;
            }
        }
        return -1;
    }
}
