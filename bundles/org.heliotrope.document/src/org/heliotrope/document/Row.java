package org.heliotrope.document;

import java.util.List;

/** A row of a {@link Table}: a cell for each column, or one cell across all of them for a heading. */
public record Row(Kind kind, List<String> cells) {
    /** How a row is set off. */
    public enum Kind {
        PLAIN,
        FLAGGED,
        HEADING
    }

    public static Row of(String... cells) {
        return new Row(Kind.PLAIN, List.of(cells));
    }

    public static Row heading(String text) {
        return new Row(Kind.HEADING, List.of(text));
    }
}
