package org.heliotrope.ide.grid;

import java.util.List;
import org.heliotrope.editor.forms.Property;

/**
 * The view that a grid stands in.
 *
 * @param <T> what a row stands for
 */
public interface GridHost<T> {
    /** How a row looks. */
    enum Tone {
        PLAIN,
        OFF,
        FAILS,
        /** It is computed from the rows below it. */
        SUMMARY,
        /** It begins a group of rows. */
        HEADING
    }

    Tone tone(T row);

    /** Text that runs on from the last filled cell of a row, or nothing. */
    default String caption(T row) {
        return "";
    }

    /** The user has selected these rows. */
    void selected(List<T> rows);

    /** The user has typed a new row. The grid must be given its rows anew before this returns. */
    void added(T row);

    /** The user has clicked the head of a column. */
    void sortBy(Property<T> column);

    /** The user has double-clicked a cell that cannot be edited. */
    void visit();

    /** Shows the view, because something typed in it is refused. */
    void bringForward();

    /** Whether rows without heads that are pasted in the new row are in the order of the columns. */
    default boolean pastesByColumns() {
        return true;
    }

    /** The mark after a column's head that shows how the rows are sorted, or nothing. */
    String sortMark(Property<T> column);
}
