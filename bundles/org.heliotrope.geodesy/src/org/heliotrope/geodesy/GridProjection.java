package org.heliotrope.geodesy;

import org.heliotrope.geodesy.projection.Projection;

/** The projection of a registered or defined grid. */
record GridProjection(Projection projection) implements MapProjection {
    @Override
    public double[] toPlane(Geodetic place) {
        return projection.toPlane(place.latitude(), place.longitude());
    }

    @Override
    public Geodetic toEarth(double north, double east) {
        double[] place = projection.toEarth(north, east);
        return new Geodetic(place[0], place[1], 0);
    }
}
