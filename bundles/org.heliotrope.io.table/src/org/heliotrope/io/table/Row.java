package org.heliotrope.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.heliotrope.model.finding.Origin;

/** The cells of one row. A whole file is held until its spelling is known, so they are packed into one string. */
final class Row {
    /** What a workbook knows about a cell beyond its text. */
    enum Kind {
        TEXT,
        /** Stored as a number, so that its point is a decimal point. */
        NUMBER,
        DATE,
        /** A formula whose result the file does not hold. */
        UNCOMPUTED
    }

    private static final String JOINT = "\0";
    private static final Pattern COMMENT = Pattern.compile("(?s)#(\\s.*|#.*)?|//.*");
    private static final Pattern RULE = Pattern.compile("[-=_|+`~*\\x00]*");

    final Origin origin;
    /** Whether the cells stood between blanks, so that an empty one left no trace. */
    final boolean byBlanks;

    private final String packed;
    private final List<Kind> kinds;

    /** @param kinds of the first cells; the rest are text */
    Row(List<String> cells, List<Kind> kinds, Origin origin, boolean byBlanks) {
        packed = String.join(JOINT, cells);
        this.kinds = kinds;
        this.origin = origin;
        this.byBlanks = byBlanks;
    }

    Row with(List<String> cells) {
        return new Row(cells, kinds, origin, byBlanks);
    }

    List<String> cells() {
        return List.of(packed.split(JOINT, -1));
    }

    Kind kind(int column) {
        return column < kinds.size() ? kinds.get(column) : Kind.TEXT;
    }

    /** The cells between blanks, as a title is read. */
    String text() {
        return packed.replace(JOINT, " ").strip();
    }

    /** Equal for rows with equal cells. */
    String key() {
        int end = packed.length();
        while (packed.startsWith(JOINT, end - 1)) {
            end--;
        }
        return packed.substring(0, end);
    }

    /** Whether it is empty, or only a ruled line. */
    boolean isBlank() {
        return RULE.matcher(packed).matches();
    }

    boolean isComment() {
        int end = packed.indexOf(JOINT);
        return COMMENT.matcher(packed)
                .region(0, end < 0 ? packed.length() : end)
                .matches();
    }

    /** Empty beyond the row's end, and for the column −1. */
    static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
}
