package org.heliotrope.geodesy;

/** Angle arithmetic, in radians. */
public final class Angles {
    public static final double TURN = 2 * Math.PI;
    public static final double DEGREE = Math.PI / 180;
    public static final double ARC_SECOND = DEGREE / 3600;
    public static final double GON = Math.PI / 200;
    /** The centesimal second, 0.1 mgon. */
    public static final double CC = GON / 10_000;

    private Angles() {}

    /** Reduces to [−π, π]. */
    public static double signed(double angle) {
        return angle - TURN * Math.rint(angle / TURN);
    }

    /** Reduces to [0, 2π). */
    public static double positive(double angle) {
        double reduced = angle - TURN * Math.floor(angle / TURN);
        return reduced >= TURN || reduced < 0 ? 0 : reduced;
    }
}
