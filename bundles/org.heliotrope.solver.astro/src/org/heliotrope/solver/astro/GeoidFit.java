package org.heliotrope.solver.astro;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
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
        return SmallAdjustment.inverse(adjustment.normals())
                .filter(any -> stations.size() > 3)
                .map(cofactors -> {
                    RealVector values = cofactors.operate(adjustment.load());
                    double m0 = Math.sqrt(adjustment.sumOfSquares(values) / (stations.size() - 3));
                    return new GeoidFit(
                            kind,
                            values.toArray(),
                            IntStream.range(0, 3)
                                    .mapToDouble(i -> m0 * Math.sqrt(cofactors.getEntry(i, i)))
                                    .toArray(),
                            m0,
                            stations.stream()
                                    .mapToDouble(station ->
                                            -values.append(1).dotProduct(new ArrayRealVector(row.apply(station))))
                                    .toArray());
                });
    }
}
