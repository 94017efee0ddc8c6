package org.heliotrope.geodesy.internal;

import org.heliotrope.geodesy.Angles;

/**
 * A reading microscope, whose parts are nominally seconds (Baeyer 1849, §15).
 *
 * @param interval the seconds between two marks of the circle
 * @param run by how many parts it falls short of spanning them
 */
public record Micrometer(double interval, double run) {
    /** @param graduation in radians, or NaN for the usual four minutes */
    public static Micrometer of(double graduation, double run) {
        return new Micrometer(Double.isNaN(graduation) ? 240 : graduation / Angles.ARC_SECOND, run);
    }

    /** Seconds to the part. */
    public double scale() {
        return interval / (interval - run);
    }

    /** The seconds to add to a reading of so many parts. */
    public double reduction(double parts) {
        return parts * run / (interval - run);
    }
}
