package org.heliotrope.plot;

import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;

/** Remembers in small cells what has been drawn where on a sheet, so that a label's cost does not grow with the net. */
final class Clutter {
    private static final double CELL = 2;

    /** What lies in a cell. A later constant hides an earlier one. */
    enum Kind {
        NOTHING(0),
        LINE(0.4),
        SYMBOL(3),
        LEADER(12),
        TEXT(Double.POSITIVE_INFINITY);

        /** What it costs a leader to pass through such a cell, as a length of leader. */
        private final double toll;

        Kind(double toll) {
            this.toll = toll;
        }
    }

    private static final Kind[] KINDS = Kind.values();

    private final Box sheet;
    private final double left;
    private final double top;
    private final int columns;
    private final byte[] cells;

    /** The cells are laid from a place that moves with the map, so that panning does not make labels jump. */
    Clutter(Box sheet, double anchorX, double anchorY) {
        this.sheet = sheet;
        left = anchorX - CELL * Math.ceil(anchorX / CELL);
        top = anchorY - CELL * Math.ceil(anchorY / CELL);
        columns = column(sheet.maxX()) + 1;
        cells = new byte[columns * (row(sheet.maxY()) + 1)];
    }

    Clutter copy() {
        Clutter copy = new Clutter(sheet, left, top);
        System.arraycopy(cells, 0, copy.cells, 0, cells.length);
        return copy;
    }

    /** A pen that enters what it is given to draw. A filled shape counts as the box around it. */
    Pen recorder(Kind kind, Pen measure) {
        return new Pen() {
            @Override
            public void line(double x1, double y1, double x2, double y2, Ink ink) {
                addLine(x1, y1, x2, y2, kind);
            }

            @Override
            public void outline(double[] corners, Ink ink) {
                for (int i = 0; i < corners.length; i += 2) {
                    int next = (i + 2) % corners.length;
                    addLine(corners[i], corners[i + 1], corners[next], corners[next + 1], kind);
                }
            }

            @Override
            public void fill(double[] corners, int colour) {
                add(Box.of(corners), kind);
            }

            @Override
            public void text(String text, double x, double y, Lettering lettering) {
                add(
                        new Box(x, y - 0.8 * lettering.size(), x + width(text, lettering), y + 0.2 * lettering.size()),
                        Kind.TEXT);
            }

            @Override
            public double width(String text, Lettering lettering) {
                return measure.width(text, lettering);
            }
        };
    }

    void add(Box box, Kind kind) {
        int lastRow = row(Math.min(sheet.maxY(), box.maxY()));
        int lastColumn = column(Math.min(sheet.maxX(), box.maxX()));
        for (int row = row(Math.max(0, box.minY())); row <= lastRow; row++) {
            for (int column = column(Math.max(0, box.minX())); column <= lastColumn; column++) {
                raise(row * columns + column, kind);
            }
        }
    }

    void addLine(double x1, double y1, double x2, double y2, Kind kind) {
        int steps = steps(x2 - x1, y2 - y1);
        for (int i = 0; i <= steps; i++) {
            double x = x1 + (x2 - x1) * i / steps;
            double y = y1 + (y2 - y1) * i / steps;
            if (x >= 0 && y >= 0 && x <= sheet.maxX() && y <= sheet.maxY()) {
                raise(row(y) * columns + column(x), kind);
            }
        }
    }

    /** The length of line that a label would hide; infinite if it would hide anything else, or leave the sheet. */
    double hiddenBy(Box label) {
        if (!sheet.contains(label)) {
            return Double.POSITIVE_INFINITY;
        }
        int hidden = 0;
        int firstColumn = column(label.minX());
        int lastColumn = column(label.maxX());
        for (int row = row(label.minY()); row <= row(label.maxY()); row++) {
            for (int cell = row * columns + firstColumn; cell <= row * columns + lastColumn; cell++) {
                if (cells[cell] > Kind.LINE.ordinal()) {
                    return Double.POSITIVE_INFINITY;
                }
                hidden += cells[cell];
            }
        }
        return CELL * hidden;
    }

    /** What a leader pays for all that it crosses. Both its ends lie on the sheet. */
    double tollOf(double x1, double y1, double x2, double y2) {
        int steps = steps(x2 - x1, y2 - y1);
        double toll = 0;
        for (int i = 0; i <= steps; i++) {
            toll += KINDS[cells[row(y1 + (y2 - y1) * i / steps) * columns + column(x1 + (x2 - x1) * i / steps)]].toll;
        }
        return toll;
    }

    /** Half a cell at a time, so that two lines cannot cross between their steps. */
    private static int steps(double across, double down) {
        return 1 + (int) (2 * Math.max(Math.abs(across), Math.abs(down)) / CELL);
    }

    private void raise(int cell, Kind kind) {
        cells[cell] = (byte) Math.max(cells[cell], kind.ordinal());
    }

    private int column(double x) {
        return (int) Math.floor((x - left) / CELL);
    }

    private int row(double y) {
        return (int) Math.floor((y - top) / CELL);
    }
}
