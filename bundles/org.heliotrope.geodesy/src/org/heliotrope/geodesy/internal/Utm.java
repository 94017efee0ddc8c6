package org.heliotrope.geodesy.internal;

import java.util.Map;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.projection.Parameter;
import org.heliotrope.geodesy.projection.Projection;
import org.heliotrope.geodesy.projection.Spheroid;

/** A zone of the Universal Transverse Mercator grid, on any ellipsoid. */
public record Utm(Ellipsoid ellipsoid, int zone, boolean isSouth) {
    public Geodetic toEarth(double north, double east) {
        Map<Parameter, Double> values = Map.of(
                Parameter.LONGITUDE,
                Math.toRadians(6 * zone - 183),
                Parameter.SCALE,
                0.9996,
                Parameter.EASTING,
                500_000.0,
                Parameter.NORTHING,
                isSouth ? 1e7 : 0);
        double[] place = new Projection(
                        "Transverse Mercator", new Spheroid(ellipsoid.a(), ellipsoid.flattening()), 0, values)
                .toEarth(north, east);
        return new Geodetic(place[0], place[1], 0);
    }
}
