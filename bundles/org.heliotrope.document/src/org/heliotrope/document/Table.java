package org.heliotrope.document;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Function;

/**
 * A table of formatted text. If no column has a title, it has no head.
 *
 * @param rows not copied, so a long table can make its rows when they are asked for; it must not change
 */
public record Table(List<Column> columns, List<Row> rows) implements Block {
    public Table {
        columns = List.copyOf(columns);
    }

    /** A table whose rows are made from items on demand. */
    public static <T> Table of(List<Column> columns, List<T> items, Function<T, Row> row) {
        return new Table(columns, new AbstractList<>() {
            @Override
            public Row get(int index) {
                return row.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        });
    }

    /** Labels with their values. */
    public static Table facts(List<Row> rows) {
        return new Table(List.of(Column.text(""), Column.text("")), rows);
    }

    public boolean hasHead() {
        return columns.stream().anyMatch(column -> !column.title().isEmpty());
    }
}
