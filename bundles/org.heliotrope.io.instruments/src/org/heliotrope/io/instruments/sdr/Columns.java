package org.heliotrope.io.instruments.sdr;

/** Reads the fields of a record one after the other. Nothing stands between them, and blanks at the end may be cut. */
final class Columns {
    private final String line;
    private final int nameWidth;
    private final int numberWidth;
    private int at = 4;

    /** @param isWide true for SDR33, and false for SDR2x */
    Columns(String line, boolean isWide) {
        this.line = line;
        nameWidth = isWide ? 16 : 4;
        numberWidth = isWide ? 16 : 10;
    }

    String name() {
        return next(nameWidth);
    }

    String number() {
        return next(numberWidth);
    }

    String rest() {
        return next(line.length());
    }

    String next(int width) {
        String field = line.substring(Math.min(at, line.length()), Math.min(at + width, line.length()));
        at += width;
        return field.strip();
    }
}
