package org.heliotrope.ide.grid;

import java.util.BitSet;

/** The current cell of a grid, and the rows and columns that are selected with it. */
final class Cursor {
    int row;
    int column;
    int anchorRow;
    int anchorColumn;
    BitSet rows = new BitSet();

    /** Whether the rows are selected as things, which Delete removes, and not as cells, which it empties. */
    boolean isWholeRows;

    void moveTo(int toRow, int toColumn) {
        anchorRow = toRow;
        anchorColumn = toColumn;
        isWholeRows = false;
        extendTo(toRow, toColumn);
    }

    void extendTo(int toRow, int toColumn) {
        row = toRow;
        column = toColumn;
        rows.clear();
        rows.set(Math.min(row, anchorRow), Math.max(row, anchorRow) + 1);
    }

    void toggleRow(int toggled) {
        row = toggled;
        anchorRow = toggled;
        rows.flip(toggled);
    }

    boolean covers(int someRow, int someColumn) {
        return rows.get(someRow) && coversColumn(someColumn);
    }

    boolean coversColumn(int some) {
        return isWholeRows || some >= Math.min(column, anchorColumn) && some <= Math.max(column, anchorColumn);
    }
}
