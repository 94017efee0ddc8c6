package org.heliotrope.geodesy.grids;

/**
 * Nodes at equal steps of latitude and longitude, in degrees.
 *
 * @param latitude that of the first row
 * @param rowStep negative if the rows run south
 */
record Lattice(double latitude, double longitude, double rowStep, double columnStep, int rows, int columns) {
    /** The value at a node. */
    interface Nodes {
        double at(int row, int column);
    }

    /** Rounding may put a point of the edge so many cells outside. */
    private static final double SLACK = 1e-7;

    boolean isPlausible() {
        double last = latitude + (rows - 1.0) * rowStep;
        return rows > 1
                && columns > 1
                && Math.abs(rowStep) > 1e-7
                && columnStep > 1e-7
                && Math.abs(latitude) <= 91
                && Math.abs(last) <= 91
                && Math.abs(longitude) <= 361
                && (columns - 1.0) * columnStep <= 365;
    }

    boolean contains(double north, double east) {
        double row = row(north);
        return row >= 0 && row <= rows - 1 && (isRound() || column(east) <= columns - 1);
    }

    /** Bilinear; NaN outside, and wherever a void node would count. */
    double interpolate(double north, double east, Nodes nodes) {
        if (!contains(north, east)) {
            return Double.NaN;
        }
        double row = row(north);
        int first = (int) row;
        double value = inRow(first, column(east), nodes);
        return row == first ? value : value + (row - first) * (inRow(first + 1, column(east), nodes) - value);
    }

    private double inRow(int row, double column, Nodes nodes) {
        int first = (int) column;
        double value = nodes.at(row, first % columns);
        return column == first ? value : value + (column - first) * (nodes.at(row, (first + 1) % columns) - value);
    }

    private double row(double north) {
        return snapped((north - latitude) / rowStep);
    }

    private double column(double east) {
        double turns = Math.floor((east - longitude + SLACK * columnStep) / 360);
        return snapped((east - longitude - 360 * turns) / columnStep);
    }

    private boolean isRound() {
        return Math.abs(columns * columnStep - 360) < columnStep / 100;
    }

    private static double snapped(double cells) {
        return Math.abs(cells - Math.rint(cells)) <= SLACK ? Math.rint(cells) : cells;
    }
}
