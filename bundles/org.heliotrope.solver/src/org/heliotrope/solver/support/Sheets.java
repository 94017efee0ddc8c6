package org.heliotrope.solver.support;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliotrope.document.Column;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.Notation;

/** Makes a solver's tables in one language and the network's units. */
public record Sheets(Catalog catalog, Locale language, Notation notation) {
    /** A section, made when a report asks for it. */
    public static Function<Locale, Section> section(
            Catalog catalog, Snapshot network, Function<Sheets, Section> maker) {
        return language -> maker.apply(new Sheets(catalog, language, Notation.of(network.settings())));
    }

    public String text(String key, Object... arguments) {
        return catalog.text(language, key, arguments);
    }

    public Paragraph note(String key, Object... arguments) {
        return new Paragraph(text(key, arguments));
    }

    public Row fact(String key, String value) {
        return Row.of(text(key), value);
    }

    /**
     * A table with a column for each word. A word is a key, or text in quotes, and for a column of figures ends in a colon and
     * its unit: L for lengths, l for small ones, A for angles, a for small ones, or any other text.
     */
    public Table table(String columns, Stream<Row> rows) {
        return new Table(columns(columns), rows.toList());
    }

    public List<Column> columns(String words) {
        return Stream.of(words.split(" ")).map(this::column).toList();
    }

    public static Row row(boolean flagged, String... cells) {
        return new Row(flagged ? Row.Kind.FLAGGED : Row.Kind.PLAIN, List.of(cells));
    }

    private Column column(String word) {
        String[] parts = word.split(":", -1);
        String title = parts[0].startsWith("'") ? parts[0].replace("'", "") : text(parts[0]);
        return parts.length == 1
                ? Column.text(title)
                : Column.number(
                        title,
                        switch (parts[1]) {
                            case "L" -> notation.lengthUnit().symbol();
                            case "l" -> notation.lengthUnit().smallSymbol();
                            case "A" -> notation.angleUnit().symbol();
                            case "a" -> notation.angleUnit().smallSymbol();
                            default -> parts[1];
                        });
    }
}
