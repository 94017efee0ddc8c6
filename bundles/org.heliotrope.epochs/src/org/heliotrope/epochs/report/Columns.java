package org.heliotrope.epochs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.heliotrope.document.Column;
import org.heliotrope.document.Row;
import org.heliotrope.document.Table;

/** Collects the columns of a table, each with what it shows of an item. A column that would be empty is left out. */
final class Columns<T> {
    private final List<T> items;
    private final List<Column> columns = new ArrayList<>();
    private final List<Function<T, String>> cells = new ArrayList<>();

    Columns(List<T> items) {
        this.items = items;
    }

    Columns<T> add(Column column, Function<T, String> cell) {
        if (columns.isEmpty()
                || items.stream().anyMatch(item -> !cell.apply(item).isEmpty())) {
            columns.add(column);
            cells.add(cell);
        }
        return this;
    }

    Table table(Predicate<T> isFlagged) {
        return Table.of(
                columns,
                items,
                item -> new Row(
                        isFlagged.test(item) ? Row.Kind.FLAGGED : Row.Kind.PLAIN,
                        cells.stream().map(cell -> cell.apply(item)).toList()));
    }
}
