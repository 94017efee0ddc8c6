package org.heliotrope.geodesy.projection;

/**
 * A projection whose inverse is found from its forward formula by Newton's method. The two then agree to nanometres, which the published
 * inverse series do not.
 *
 * @param origin the latitude at which the search starts
 */
record Inverted(double origin, Forward formula) implements Formula {
    /** Gives north and east. */
    interface Forward {
        double[] at(double latitude, double longitude);
    }

    private static final double STEP = 1e-7;
    private static final double LONGEST_MOVE = 0.4;
    private static final double SETTLED = 1e-10;
    private static final double NEAR_POLE = Math.PI / 2 - 1e-6;
    private static final int MOST_MOVES = 40;

    @Override
    public double[] forward(double latitude, double longitude) {
        return formula.at(latitude, longitude);
    }

    @Override
    public double[] inverse(double north, double east) {
        boolean isPolar = Math.abs(origin) > NEAR_POLE;
        double latitude = isPolar ? 0.8 * origin : origin;
        double longitude = isPolar ? Math.atan2(east, -Math.signum(origin) * north) : 0;
        for (int move = 0; move < MOST_MOVES; move++) {
            double[] here = formula.at(latitude, longitude);
            double[] below = formula.at(latitude - STEP, longitude);
            double[] beside = formula.at(latitude, longitude - STEP);
            double northByLatitude = (here[0] - below[0]) / STEP;
            double eastByLatitude = (here[1] - below[1]) / STEP;
            double northByLongitude = (here[0] - beside[0]) / STEP;
            double eastByLongitude = (here[1] - beside[1]) / STEP;
            double determinant = northByLatitude * eastByLongitude - northByLongitude * eastByLatitude;
            double up = (eastByLongitude * (north - here[0]) - northByLongitude * (east - here[1])) / determinant;
            double along = (northByLatitude * (east - here[1]) - eastByLatitude * (north - here[0])) / determinant;
            double length = Math.hypot(up, along);
            double share = Math.min(1, LONGEST_MOVE / length);
            latitude = Math.max(-NEAR_POLE, Math.min(NEAR_POLE, latitude + share * up));
            longitude += share * along;
            if (length < SETTLED && Math.abs(longitude) <= 2 * Math.PI) {
                return new double[] {latitude, longitude};
            }
        }
        return new double[] {Double.NaN, Double.NaN};
    }
}
