package org.heliotrope.plot.backdrop;

import org.heliotrope.plot.Box;

/** A line of a drawing. */
interface Curve {
    /** It surely lies within this. */
    Box box();

    /** Eastings and northings in turn, of a polygon that departs from it by no more than the tolerance. */
    double[] corners(double tolerance);

    /** Straight pieces; a dot, if it has one corner. */
    final class Polyline implements Curve {
        private final double[] corners;

        Polyline(double... corners) {
            this.corners = corners;
        }

        @Override
        public Box box() {
            return Box.of(corners);
        }

        @Override
        public double[] corners(double tolerance) {
            return corners;
        }
    }

    /** The points (x, y) + u cos t + v sin t. Scaling, turning and mirroring keep this form, so an arc stays true at every zoom. */
    record Arc(double x, double y, double ux, double uy, double vx, double vy, double start, double sweep)
            implements Curve {
        private static final int MOST_PIECES = 4096;

        @Override
        public Box box() {
            double tolerance = radius() * Math.min(1, sweep * sweep) / 100;
            Box inner = Box.of(corners(tolerance));
            return new Box(
                    inner.minX() - tolerance,
                    inner.minY() - tolerance,
                    inner.maxX() + tolerance,
                    inner.maxY() + tolerance);
        }

        /** A chord over the angle a departs from its arc by r a² / 8. */
        @Override
        public double[] corners(double tolerance) {
            int pieces = Math.max(2, (int)
                    Math.min(MOST_PIECES, Math.ceil(Math.abs(sweep) / Math.sqrt(8 * tolerance / radius()))));
            double[] corners = new double[2 * pieces + 2];
            for (int i = 0; i <= pieces; i++) {
                double cos = Math.cos(start + sweep * i / pieces);
                double sin = Math.sin(start + sweep * i / pieces);
                corners[2 * i] = x + ux * cos + vx * sin;
                corners[2 * i + 1] = y + uy * cos + vy * sin;
            }
            return corners;
        }

        /** No less than the major semi-axis. */
        private double radius() {
            return Math.sqrt(ux * ux + uy * uy + vx * vx + vy * vy);
        }
    }
}
