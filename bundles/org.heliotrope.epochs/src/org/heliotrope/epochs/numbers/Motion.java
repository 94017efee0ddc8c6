package org.heliotrope.epochs.numbers;

import java.util.Arrays;

/** A motion of a net as a whole, which its observations may leave free. */
public enum Motion {
    SHIFT_NORTH,
    SHIFT_EAST,
    SHIFT_UP,
    /** Clockwise, seen from above. */
    TURN,
    /** The north rises. */
    TILT_NORTH,
    TILT_EAST,
    PLAN_SCALE,
    SCALE;

    /** How a point moves north, east and up, that lies so far from the centre. */
    public double[] at(double north, double east, double up) {
        return switch (this) {
            case SHIFT_NORTH -> new double[] {1, 0, 0};
            case SHIFT_EAST -> new double[] {0, 1, 0};
            case SHIFT_UP -> new double[] {0, 0, 1};
            case TURN -> new double[] {-east, north, 0};
            case TILT_NORTH -> new double[] {-up, 0, north};
            case TILT_EAST -> new double[] {0, -up, east};
            case PLAN_SCALE -> new double[] {north, east, 0};
            case SCALE -> new double[] {north, east, up};
        };
    }

    /**
     * How all points move about their centroid.
     *
     * @param places north, east and up of one point after the other; a coordinate that is NaN does not move
     */
    public double[] of(double[] places) {
        double[] arms = arms(places);
        double[] motion = new double[places.length];
        for (int i = 0; i < places.length; i += 3) {
            double[] shift = at(arms[i], arms[i + 1], arms[i + 2]);
            for (int axis = 0; axis < 3; axis++) {
                motion[i + axis] = Double.isNaN(places[i + axis]) ? 0 : shift[axis];
            }
        }
        return motion;
    }

    /** The coordinates from the centroid, with zero for those that are absent. */
    public static double[] arms(double[] places) {
        double[] sums = new double[3];
        int[] counts = new int[3];
        for (int i = 0; i < places.length; i++) {
            if (!Double.isNaN(places[i])) {
                sums[i % 3] += places[i];
                counts[i % 3]++;
            }
        }
        double[] arms = new double[places.length];
        Arrays.setAll(arms, i -> Double.isNaN(places[i]) ? 0 : places[i] - sums[i % 3] / counts[i % 3]);
        return arms;
    }
}
