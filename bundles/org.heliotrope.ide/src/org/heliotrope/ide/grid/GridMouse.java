package org.heliotrope.ide.grid;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;

/**
 * What the mouse does in a grid: it selects cells, or whole rows by their numbers, and sorts and sizes columns by their heads.
 *
 * @param <T> what a row stands for
 */
final class GridMouse<T> {
    private static final int EDGE = 4;

    private final Grid<T> grid;
    private int resized = -1;
    private boolean isSelecting;

    GridMouse(Grid<T> grid) {
        this.grid = grid;
        grid.canvas.addListener(SWT.MouseDown, this::pressed);
        grid.canvas.addListener(SWT.MouseMove, this::moved);
        grid.canvas.addListener(SWT.MouseDoubleClick, this::doubleClicked);
        grid.canvas.addListener(SWT.MouseUp, event -> {
            resized = -1;
            isSelecting = false;
        });
    }

    private void pressed(Event mouse) {
        if (pickSuggestion(mouse)) {
            return;
        }
        grid.canvas.forceFocus();
        if (!grid.editor.finishCell()) {
            grid.editor.reveal();
        } else if (mouse.y < grid.rowHeight) {
            pressedHead(mouse);
        } else {
            pressedCell(mouse, rowAt(mouse), grid.columns.at(mouse.x));
        }
    }

    private boolean pickSuggestion(Event mouse) {
        Rectangle list = GridPainter.listBounds(grid);
        if (!grid.editor.isOpen() || !list.contains(mouse.x, mouse.y)) {
            return false;
        }
        Suggestions suggestions = grid.editor.suggestions;
        suggestions.choose(suggestions.shown().get((mouse.y - list.y) / grid.rowHeight));
        grid.editor.finishCell();
        return true;
    }

    private void pressedHead(Event mouse) {
        int column = grid.columns.at(mouse.x);
        resized = edgeAt(mouse);
        if (mouse.button != 1 || resized >= 0) {
            return;
        }
        if (column < 0) {
            grid.selectAll();
        } else {
            grid.host.sortBy(grid.columns.get(column));
        }
    }

    private void pressedCell(Event mouse, int row, int column) {
        Cursor cursor = grid.cursor;
        if (mouse.button != 1 && cursor.covers(row, column)) {
            return;
        }
        if ((mouse.stateMask & SWT.MOD1) != 0) {
            grid.select(() -> cursor.toggleRow(row));
        } else {
            grid.moveTo(row, column, (mouse.stateMask & SWT.SHIFT) != 0);
            isSelecting = mouse.button == 1;
        }
        cursor.isWholeRows |= column < 0;
    }

    private void moved(Event mouse) {
        if ((mouse.stateMask & SWT.BUTTON1) == 0) {
            grid.canvas.setCursor(edgeAt(mouse) < 0 ? null : mouse.display.getSystemCursor(SWT.CURSOR_SIZEWE));
        } else if (resized >= 0) {
            grid.columns.resize(resized, mouse.x - grid.columns.left(resized));
            grid.scrollTo(grid.top());
        } else if (isSelecting && (rowAt(mouse) != grid.cursor.row || grid.columns.at(mouse.x) != grid.cursor.column)) {
            grid.moveTo(rowAt(mouse), grid.columns.at(mouse.x), true);
        }
    }

    private void doubleClicked(Event mouse) {
        if (mouse.button != 1 || mouse.y < grid.rowHeight) {
            return;
        }
        isSelecting = false;
        if (!grid.cursor.isWholeRows && grid.isEditable(grid.cursor.row, grid.cursor.column)) {
            grid.edit();
        } else {
            grid.host.visit();
        }
    }

    private int rowAt(Event mouse) {
        return Math.max(0, Math.min(grid.rows().size(), grid.top() + Math.floorDiv(mouse.y, grid.rowHeight) - 1));
    }

    /** The column whose right edge the mouse is on, among the heads, or −1. */
    private int edgeAt(Event mouse) {
        int column = grid.columns.at(mouse.x - EDGE);
        boolean isNear = column >= 0 && Math.abs(mouse.x - grid.columns.left(column + 1)) <= EDGE;
        return mouse.y < grid.rowHeight && isNear ? column : -1;
    }
}
