package org.heliotrope.geodesy.projection;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** The projections that keep areas. */
final class EqualArea {
    private EqualArea() {}

    static Formula albers(Spheroid earth, Values values) {
        double first = values.get(Parameter.FIRST_PARALLEL);
        double second = values.or(Parameter.SECOND_PARALLEL, first);
        double firstSquare = Math.pow(earth.parallelRadius(first) / earth.a(), 2);
        double secondSquare = Math.pow(earth.parallelRadius(second) / earth.a(), 2);
        double n = first == second
                ? Math.sin(first)
                : (firstSquare - secondSquare) / (earth.zoneArea(second) - earth.zoneArea(first));
        DoubleUnaryOperator radius = latitude ->
                earth.a() * Math.sqrt(firstSquare + n * (earth.zoneArea(first) - earth.zoneArea(latitude))) / n;
        double originRadius = radius.applyAsDouble(values.origin());
        return new Inverted((first + second) / 2, (latitude, longitude) -> {
            double distance = radius.applyAsDouble(latitude);
            return new double[] {originRadius - distance * Math.cos(n * longitude), distance * Math.sin(n * longitude)};
        });
    }

    static Formula azimuthal(Spheroid earth, Values values) {
        double origin = values.origin();
        double radius = earth.authalicSphere().a();
        double centre = earth.authalicLatitude(origin);
        double stretch = ConformalCone.isPole(origin) ? 1 : earth.parallelRadius(origin) / (radius * Math.cos(centre));
        return new Inverted(origin, (latitude, longitude) -> {
            Ray seen = Ray.of(centre, earth.authalicLatitude(latitude), longitude);
            double factor = radius * Math.sqrt(2 / (1 + seen.up()));
            return new double[] {factor * seen.north() / stretch, factor * seen.east() * stretch};
        });
    }

    static Formula cylindrical(Spheroid earth, Values values) {
        double radius = earth.parallelRadius(values.or(Parameter.FIRST_PARALLEL, 0));
        return new Inverted(0, (latitude, longitude) ->
                new double[] {earth.a() * earth.a() * earth.zoneArea(latitude) / (2 * radius), radius * longitude});
    }

    static Formula equalEarth(Spheroid earth) {
        double radius = earth.authalicSphere().a();
        PolynomialFunction height =
                new PolynomialFunction(new double[] {0, 1.340264, 0, -0.081106, 0, 0, 0, 0.000893, 0, 0.003796});
        PolynomialFunction slope = height.polynomialDerivative();
        double half = Math.sqrt(3) / 2;
        return new Inverted(0, (latitude, longitude) -> {
            double angle = Math.asin(half * Math.sin(earth.authalicLatitude(latitude)));
            return new double[] {
                radius * height.value(angle), radius * longitude * Math.cos(angle) / (half * slope.value(angle))
            };
        });
    }
}
