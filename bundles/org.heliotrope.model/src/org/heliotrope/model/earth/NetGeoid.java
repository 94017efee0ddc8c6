package org.heliotrope.model.earth;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.datum.Wgs84;
import org.heliotrope.geodesy.grids.Geoid;
import org.heliotrope.geodesy.problem.Unusable;
import org.heliotrope.geodesy.registry.Datum;
import org.heliotrope.model.EarthFrame;

/**
 * A geoid model as a net sees it. Models count from the ellipsoid of the satellite frames. On a classical datum, the place is therefore taken
 * there, and the gap between the two ellipsoids is taken off.
 *
 * @param isShifted whether that is so
 */
public record NetGeoid(Geoid model, UnaryOperator<Geodetic> toModel, boolean isShifted) {
    /**
     * Nothing if the net's datum cannot be tied to the model's.
     *
     * @throws IllegalArgumentException if the model cannot be read
     */
    public static Optional<NetGeoid> of(EarthFrame frame, Geodetic place) {
        Geoid model = Geoid.named(EarthFrames.text(frame.getGeoid()));
        Datum datum = EarthFrames.definition(frame).datum();
        if (datum.hasSatelliteEllipsoid() || frame.isGeoidOnOwnEllipsoid()) {
            return Optional.of(new NetGeoid(model, UnaryOperator.identity(), false));
        }
        return Wgs84.from(datum, place).map(shift -> new NetGeoid(model, shift, true));
    }

    /** NaN where the model has no value. */
    public double height(double latitude, double longitude) {
        Geodetic there = toModel.apply(new Geodetic(latitude, longitude, 0));
        try {
            return model.height(there.latitude(), there.longitude()) - there.height();
        } catch (Unusable damaged) {
            return Double.NaN;
        }
    }

    /** The deflections north and east: minus the slopes across one cell, or across half of one at the grid's edge. */
    double[] deflections(Geodetic place, Ellipsoid ellipsoid) {
        double step = model.spacing() / 2;
        double latitude = place.latitude();
        double longitude = place.longitude();
        double here = height(latitude, longitude);
        return new double[] {
            -rise(height(latitude - step, longitude), here, height(latitude + step, longitude))
                    / (step * ellipsoid.meridianRadius(latitude)),
            -rise(height(latitude, longitude - step), here, height(latitude, longitude + step))
                    / (step * ellipsoid.normalRadius(latitude) * Math.cos(latitude))
        };
    }

    private static double rise(double before, double here, double after) {
        return DoubleStream.of(here - before, after - here)
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }
}
