package org.heliotrope.ide.grid;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heliotrope.editor.forms.CellRefusal;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.editor.forms.RowMaker;
import org.heliotrope.model.edit.Edit;

/**
 * The last row of a grid, whose cells are only text until the user leaves it. Then it is added as one step.
 *
 * @param <T> what a row stands for
 */
final class NewRow<T> {
    /** In the order in which they were typed. */
    private final Map<String, String> typed = new LinkedHashMap<>();

    private RowMaker<T> maker;
    private Map<String, String> carried = Map.of();
    private T prototype;

    NewRow(RowMaker<T> maker) {
        this.maker = maker;
        prototype = maker.prototype(Map.of());
    }

    void follow(RowMaker<T> current, Map<String, String> carriedOver) {
        maker = current;
        // What the user has seen and tabbed past is as good as typed.
        if (typed.isEmpty()) {
            carried = carriedOver;
        }
        prototype = maker.prototype(cells());
    }

    RowMaker<T> maker() {
        return maker;
    }

    T prototype() {
        return prototype;
    }

    boolean isBegun() {
        return !typed.isEmpty();
    }

    boolean takes(Property<T> column) {
        return maker.takes(column, prototype);
    }

    boolean isTyped(Property<T> column) {
        return typed.containsKey(column.label());
    }

    String text(Property<T> column) {
        return takes(column) ? typed.getOrDefault(column.label(), carried.getOrDefault(column.label(), "")) : "";
    }

    void put(Property<T> column, String text) {
        typed.remove(column.label());
        if (!text.isBlank() || carried.containsKey(column.label())) {
            typed.put(column.label(), text.strip());
        }
        prototype = maker.prototype(cells());
    }

    void dropLastCell() {
        typed.keySet().stream().reduce((earlier, later) -> later).ifPresent(typed::remove);
        prototype = maker.prototype(cells());
    }

    void clear() {
        typed.clear();
        prototype = maker.prototype(cells());
    }

    /** @throws CellRefusal if a cell is wrong or missing */
    T add(Edit edit) {
        return maker.add(edit, cells());
    }

    private Map<String, String> cells() {
        Map<String, String> cells = new HashMap<>(carried);
        cells.putAll(typed);
        cells.values().removeIf(String::isEmpty);
        return cells;
    }
}
