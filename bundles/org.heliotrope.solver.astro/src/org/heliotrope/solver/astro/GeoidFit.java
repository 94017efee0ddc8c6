package org.heliotrope.solver.astro;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.heliotrope.solver.support.SmallAdjustment;

/**
 * Fits z − z′ by one change of the ellipsoid and the deflection at the origin, which is positive north and west.
 *
 * @param values the change, ξ₀ and η₀
 * @param residuals z − z′ less the fit, for each station
 */
record GeoidFit(Kind kind, double[] values, double[] sigmas, double m0, double[] residuals) {
    /** @param ellipsoidZ z′, the z of the touching ellipsoid below it */
    record Station(String name, Vector3D place, double ellipsoidZ) {
        static Station of(String name, Vector3D place, double stated, TouchingEllipsoid touching) {
            return new Station(name, place, Double.isNaN(stated) ? touching.z(place.getX(), place.getY()) : stated);
        }

        double height() {
            return place.getZ() - ellipsoidZ;
        }
    }

    /** What changes. Prey's second fit holds N at the origin, not the axis. */
    enum Kind {
        FIT1("da"),
        FIT2("de2"),
        FIT2_FIXED_A("de2");
        final String parameter;

        Kind(String parameter) {
            this.parameter = parameter;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        double factor(Station station, TouchingEllipsoid touching) {
            return switch (this) {
                case FIT1 -> -station.ellipsoidZ / touching.ellipsoid().a();
                case FIT2 ->
                    -Math.pow(station.place.getX() * Math.cos(touching.latitude()), 2)
                            / (2 * touching.ellipsoid().a());
                case FIT2_FIXED_A -> touching.byEccentricity(station.place.getX(), station.place.getY());
            };
        }
    }

    /** Nothing, if the stations are fewer than four or lie on one straight line. */
    static Optional<GeoidFit> of(Kind kind, List<Station> stations, TouchingEllipsoid touching) {
        SmallAdjustment adjustment = new SmallAdjustment(3);
        Function<Station, double[]> row = station -> new double[] {
            kind.factor(station, touching), -station.place.getX(), station.place.getY(), -station.height()
        };
        stations.forEach(station -> adjustment.add(1, row.apply(station)));
        RealMatrix cofactors = SmallAdjustment.inverse(adjustment.normals()).orElse(null);
        if (cofactors == null || stations.size() <= 3) {
            return Optional.empty();
        }
        RealVector values = cofactors.operate(adjustment.load());
        double m0 = Math.sqrt(adjustment.sumOfSquares(values) / (stations.size() - 3));
        double[] sigmas = new double[3];
        Arrays.setAll(sigmas, i -> m0 * Math.sqrt(cofactors.getEntry(i, i)));
        double[] residuals = new double[stations.size()];
        Arrays.setAll(residuals, s -> -values.append(1).dotProduct(new ArrayRealVector(row.apply(stations.get(s)))));
        return Optional.of(new GeoidFit(kind, values.toArray(), sigmas, m0, residuals));
    }
}
