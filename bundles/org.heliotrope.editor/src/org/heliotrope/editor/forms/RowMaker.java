package org.heliotrope.editor.forms;

import java.util.List;
import java.util.Map;
import org.heliotrope.model.edit.Edit;

/**
 * Makes a new object from the cells of a row, typed or pasted. The cells are known by the labels of their columns, and
 * none is empty.
 *
 * @param <T> what a row stands for
 */
public interface RowMaker<T> {
    List<Property<T>> columns();

    /** An object outside the network that is like the one these cells would make, to tell which columns apply. */
    T prototype(Map<String, String> cells);

    /** @throws CellRefusal if a cell is wrong or missing */
    T add(Edit edit, Map<String, String> cells);

    /** The cells that the row after this one has unless others are typed. */
    default Map<String, String> carriedOver(T last) {
        return Map.of();
    }

    /** Whether a new row takes text in a column. */
    default boolean takes(Property<T> column, T prototype) {
        return column.isEditableFor(prototype) || !column.choices().isEmpty() && column.appliesTo(prototype);
    }

    /** Sets each cell that has a column that can be edited. */
    default void enter(Edit edit, T item, Map<String, String> cells) {
        for (Property<T> column : columns()) {
            String text = cells.get(column.label());
            if (text != null) {
                CellRefusal.at(column, () -> column.set(edit, item, text));
            }
        }
    }
}
