package org.heliotrope.geodesy.internal;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.MapProjection;

/** The stereographic image of the ellipsoid's normals, true to scale at its centre. It holds everywhere but at the antipode. */
public final class Stereographic implements MapProjection {
    private final Vector3D north;
    private final Vector3D east;
    private final Vector3D up;
    private final double northDiameter;
    private final double eastDiameter;

    public Stereographic(Ellipsoid ellipsoid, Geodetic centre) {
        north = centre.north();
        east = centre.east();
        up = centre.up();
        northDiameter = 2 * ellipsoid.meridianRadius(centre.latitude());
        eastDiameter = 2 * ellipsoid.normalRadius(centre.latitude());
    }

    @Override
    public double[] toPlane(Geodetic place) {
        Vector3D normal = place.up();
        double divisor = 1 + normal.dotProduct(up);
        return new double[] {
            northDiameter * normal.dotProduct(north) / divisor, eastDiameter * normal.dotProduct(east) / divisor
        };
    }

    @Override
    public Geodetic toEarth(double northing, double easting) {
        double u = northing / northDiameter;
        double v = easting / eastDiameter;
        Vector3D normal = new Vector3D(2 * u, north, 2 * v, east, 1 - u * u - v * v, up);
        return new Geodetic(
                Math.atan2(normal.getZ(), Math.hypot(normal.getX(), normal.getY())),
                Math.atan2(normal.getY(), normal.getX()),
                0);
    }
}
