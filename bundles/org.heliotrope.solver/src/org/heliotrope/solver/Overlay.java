package org.heliotrope.solver;

import java.util.List;

/**
 * Something that a solver wants drawn on the map.
 *
 * @param points one name, or those along a line
 * @param north with {@code east}, the arrow of a motion, the longest being 1, or a shift in metres
 */
public record Overlay(Kind kind, List<String> points, double north, double east) {
    /** What it shows. Later releases may add kinds. */
    public enum Kind {
        MOTION,
        SHIFT,
        OPEN_LOOP,
        SUGGESTED_LINE,
        INSERTED_LINE,
        ASTRONOMIC_STATION
    }

    public Overlay {
        points = List.copyOf(points);
    }

    public static Overlay of(Kind kind, List<String> points) {
        return new Overlay(kind, points, 0, 0);
    }
}
