package org.heliotrope.geodesy;

/**
 * An error ellipse.
 *
 * @param a the semi-major axis
 * @param b the semi-minor axis
 * @param azimuth of the major axis, clockwise from north, in [0, π)
 */
public record Ellipse(double a, double b, double azimuth) {
    /** The standard ellipse of a covariance that is given in the axes of a frame. */
    public static Ellipse of(Axes axes, double xx, double xy, double yy) {
        double mean = (xx + yy) / 2;
        double spread = Math.hypot((xx - yy) / 2, xy);
        double fromX = Math.atan2(2 * xy, xx - yy) / 2;
        double x = Math.cos(fromX);
        double y = Math.sin(fromX);
        double azimuth = Angles.positive(2 * Math.atan2(axes.east(x, y), axes.north(x, y))) / 2;
        return new Ellipse(Math.sqrt(Math.max(0, mean + spread)), Math.sqrt(Math.max(0, mean - spread)), azimuth);
    }

    public Ellipse scaled(double factor) {
        return new Ellipse(a * factor, b * factor, azimuth);
    }
}
