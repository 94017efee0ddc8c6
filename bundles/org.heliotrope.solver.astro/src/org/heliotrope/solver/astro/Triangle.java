package org.heliotrope.solver.astro;

import java.util.Arrays;
import java.util.List;

/**
 * A solved spherical triangle. Each side lies opposite the point and the angle of the same index.
 *
 * @param inserted whether it comes from two sides and the angle at its first point
 */
record Triangle(String name, List<String> points, double[] angles, double[] sides, boolean inserted) {
    /** Legendre's theorem, which is good to a millimetre for sides of 100 km. The excess is what the angles have over 180°, measuring error included. */
    static Triangle fromAngles(String name, List<String> points, double[] angles, double knownSide) {
        double third = (Arrays.stream(angles).sum() - Math.PI) / 3;
        return new Triangle(
                name,
                points,
                angles,
                Arrays.stream(angles)
                        .map(angle -> knownSide * Math.sin(angle - third) / Math.sin(angles[0] - third))
                        .toArray(),
                false);
    }

    /** From the sides that run from the first point to the second and to the third. */
    static Triangle fromSides(
            String name, List<String> points, double apex, double toSecond, double toThird, double radius) {
        double third = toSecond * toThird * Math.sin(apex) / (6 * radius * radius);
        double across = toThird * Math.sin(apex - third);
        double along = toSecond - toThird * Math.cos(apex - third);
        double second = Math.atan2(across, along);
        return new Triangle(
                name,
                points,
                new double[] {apex, second + third, Math.PI - (apex - third) - second + third},
                new double[] {Math.hypot(across, along), toThird, toSecond},
                true);
    }

    boolean joins(String a, String b) {
        return !a.equals(b) && points.contains(a) && points.contains(b);
    }

    double side(String a, String b) {
        return sides[3 - points.indexOf(a) - points.indexOf(b)];
    }

    double sumOver180() {
        return Arrays.stream(angles).sum() - Math.PI;
    }

    /** From its area. */
    double excess(double radius) {
        return sides[1] * sides[2] * Math.sin(angles[0]) / (2 * radius * radius);
    }
}
