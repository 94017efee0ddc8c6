package org.heliotrope.io.gama;

import java.math.BigDecimal;

/** Converts the format's millimetres. */
final class Millimetres {
    private Millimetres() {}

    /** Moves the decimal point, so that 3.1 mm is saved as 0.0031 and not as its binary neighbour. */
    static double toMetres(double millimetres) {
        long micrometres = Math.round(millimetres * 1e3);
        return micrometres / 1e3 == millimetres
                ? micrometres / 1e6
                : BigDecimal.valueOf(millimetres).movePointLeft(3).doubleValue();
    }
}
