package org.heliotrope.document;

/**
 * The head of a table's column.
 *
 * @param unit shown with the title, or empty
 * @param numeric whether the cells are figures, which line up on the decimal sign and never wrap
 */
public record Column(String title, String unit, boolean numeric) {
    public static Column text(String title) {
        return new Column(title, "", false);
    }

    public static Column number(String title, String unit) {
        return new Column(title, unit, true);
    }

    /** Where a figure lines up: at its decimal point, or else at its end. */
    public static int decimalSignAt(String figure) {
        int point = figure.indexOf('.');
        return point < 0 ? figure.length() : point;
    }
}
