package org.heliotrope.geodesy.internal;

import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.MapProjection;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** A map grid by Proj4J. Its inverses stop at about a millimetre, so each is corrected through the forward formula. */
final class GridProjection implements MapProjection {
    private final Projection projection;

    GridProjection(Projection projection) {
        this.projection = projection;
    }

    @Override
    public synchronized double[] toPlane(Geodetic place) {
        try {
            ProjCoordinate grid = projection.projectRadians(
                    new ProjCoordinate(place.longitude(), place.latitude()), new ProjCoordinate());
            return Double.isNaN(place.latitude() + place.longitude())
                    ? new double[] {Double.NaN, Double.NaN}
                    : new double[] {grid.y, grid.x};
        } catch (Proj4jException outside) {
            return new double[] {Double.NaN, Double.NaN};
        }
    }

    @Override
    public Geodetic toEarth(double north, double east) {
        Geodetic rough = inverse(north, east);
        double[] reached = toPlane(rough);
        return Math.hypot(reached[0] - north, reached[1] - east) < 100
                ? inverse(2 * north - reached[0], 2 * east - reached[1])
                : new Geodetic(Double.NaN, Double.NaN, 0);
    }

    private synchronized Geodetic inverse(double north, double east) {
        try {
            ProjCoordinate place =
                    projection.inverseProjectRadians(new ProjCoordinate(east, north), new ProjCoordinate());
            return new Geodetic(place.y, place.x, 0);
        } catch (Proj4jException outside) {
            return new Geodetic(Double.NaN, Double.NaN, 0);
        }
    }
}
