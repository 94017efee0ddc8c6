package org.heliotrope.io.dna;

import java.util.regex.Pattern;

/** One line of fixed columns. A number that reaches over the edge of its field stays whole. */
final class Columns {
    /** An exponent of more digits is one of two with a database key right behind it. */
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE]([-+]?\\d\\d?|-00\\d))?");

    final int number;
    private final String line;
    /** The line, with blanks where it has been read. */
    private final StringBuilder unread;

    Columns(String line, int number) {
        this.line = line;
        this.number = number;
        unread = new StringBuilder(line);
    }

    String text() {
        return line;
    }

    /** Exactly these columns. */
    String cut(int from, int to) {
        int end = Math.min(to, line.length());
        int start = Math.min(from, end);
        for (int i = start; i < end; i++) {
            unread.setCharAt(i, ' ');
        }
        return line.substring(start, end).strip();
    }

    /** These columns, with the whole of a number that lies mostly in them and nothing of one that does not. */
    String field(int from, int to) {
        return cut(edge(from), edge(to));
    }

    /** Where the field that should end at this column does end. Neighbours that touch make no number, and are parted there. */
    int edge(int column) {
        if (column >= line.length() || line.charAt(column) == ' ' || line.charAt(column - 1) == ' ') {
            return column;
        }
        int start = line.lastIndexOf(' ', column) + 1;
        int end = (line + " ").indexOf(' ', column);
        if (!NUMBER.matcher(line).region(start, end).matches()) {
            return column;
        }
        return column - start >= end - column ? end : start;
    }

    /** What no field has taken. */
    String unread() {
        return unread.toString().strip();
    }
}
