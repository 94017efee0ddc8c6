package org.heliotrope.geodesy;

/** Maps the ellipsoid to a plane and back. Where it cannot, its numbers are NaN. */
public interface MapProjection {
    /** North and east, in metres. */
    double[] toPlane(Geodetic place);

    /** The place on the ellipsoid itself. */
    Geodetic toEarth(double north, double east);
}
