package org.heliotrope.geodesy.projection;

import org.heliotrope.geodesy.problem.Unusable;

/**
 * Lambert's conformal cone, and the polar stereographic projection, which is such a cone laid flat.
 *
 * @param n the angle in the plane for a radian of longitude; negative in the south, like the radii
 * @param equatorRadius the distance of the equator from the apex
 * @param originRadius that of the origin
 * @param turn of the whole grid about the apex
 */
record ConformalCone(Spheroid earth, double n, double equatorRadius, double originRadius, double turn)
        implements Formula {
    private static final double BELGIAN_TURN = Math.toRadians(29.2985 / 3600);

    /** With one standard parallel or two, and with or without a scale. */
    static ConformalCone lambert(Spheroid earth, Values values) {
        double first = values.get(values.has(Parameter.FIRST_PARALLEL) ? Parameter.FIRST_PARALLEL : Parameter.LATITUDE);
        double second = values.or(Parameter.SECOND_PARALLEL, first);
        double n = Math.abs(first - second) < 1e-10
                ? Math.sin(first)
                : Math.log(earth.parallelRadius(first) / earth.parallelRadius(second))
                        / (earth.isometric(second) - earth.isometric(first));
        double equator = values.scale() * earth.parallelRadius(first) / n * Math.exp(n * earth.isometric(first));
        return new ConformalCone(earth, n, equator, equator * Math.exp(-n * earth.isometric(values.origin())), 0);
    }

    static ConformalCone belgian(Spheroid earth, Values values) {
        ConformalCone plain = lambert(earth, values);
        return new ConformalCone(earth, plain.n, plain.equatorRadius, plain.originRadius, BELGIAN_TURN);
    }

    /** True to scale on a parallel, or with a scale at the pole. */
    static ConformalCone polar(Spheroid earth, Values values) {
        double parallel =
                values.get(values.has(Parameter.FIRST_PARALLEL) ? Parameter.FIRST_PARALLEL : Parameter.LATITUDE);
        double n = Math.signum(parallel);
        double e = Math.sqrt(earth.e2());
        double equator = isPole(parallel)
                ? 2 * earth.a() * values.scale() / Math.sqrt(Math.pow(1 + e, 1 + e) * Math.pow(1 - e, 1 - e))
                : earth.parallelRadius(parallel) * Math.exp(n * earth.isometric(parallel));
        return new ConformalCone(earth, n, n * equator, 0, 0);
    }

    /** Esri's name stands for an oblique projection too, which is not EPSG's. */
    static ConformalCone polarOnly(Spheroid earth, Values values) {
        if (!isPole(values.origin())) {
            throw new Unusable("method.unknown", "Stereographic");
        }
        return polar(earth, values);
    }

    static boolean isPole(double latitude) {
        return Math.abs(Math.abs(latitude) - Math.PI / 2) < 1e-9;
    }

    @Override
    public double[] forward(double latitude, double longitude) {
        double radius = equatorRadius * Math.exp(-n * earth.isometric(latitude));
        double angle = n * longitude - turn;
        return new double[] {originRadius - radius * Math.cos(angle), radius * Math.sin(angle)};
    }

    @Override
    public double[] inverse(double north, double east) {
        double sign = Math.signum(n);
        double radius = sign * Math.hypot(east, originRadius - north);
        double longitude = (Math.atan2(sign * east, sign * (originRadius - north)) + turn) / n;
        if (Math.abs(longitude) > Math.PI) {
            return new double[] {Double.NaN, Double.NaN};
        }
        return new double[] {earth.latitudeOfIsometric(Math.log(equatorRadius / radius) / n), longitude};
    }
}
