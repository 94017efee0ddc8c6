package org.heliotrope.model.snapshot;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.CoordinateSystem;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.MapProjection;
import org.heliotrope.model.Axis;

/**
 * Ties a snapshot's plane to the earth. In a snapshot and a result, x and y always lie in a map plane and z is the height above the
 * geoid: the plane is the network's grid, or else a projection that fits the net.
 */
public record EarthData(CoordinateSystem system, MapProjection plane, Axes axes) {
    /** Long enough for rounding not to matter, and short enough for curvature not to. */
    private static final double STEP = 10;

    /** The height is NaN if the point has none. */
    public Geodetic geodetic(Triple inPlane, double geoidHeight) {
        Geodetic foot = plane.toEarth(axes.north(inPlane.x(), inPlane.y()), axes.east(inPlane.x(), inPlane.y()));
        return new Geodetic(foot.latitude(), foot.longitude(), inPlane.z() + geoidHeight);
    }

    public Triple inPlane(Geodetic place, double geoidHeight) {
        double[] mapped = plane.toPlane(place);
        return new Triple(axes.x(mapped[0], mapped[1]), axes.y(mapped[0], mapped[1]), place.height() - geoidHeight);
    }

    public Vector3D geocentric(Triple inPlane, double geoidHeight) {
        return geodetic(inPlane, geoidHeight).geocentric(system.ellipsoid());
    }

    /** From the coordinates that the network stores. */
    public Triple fromStored(Triple stored, double geoidHeight) {
        if (system.isGeocentric()) {
            return inPlane(
                    Geodetic.of(new Vector3D(stored.x(), stored.y(), stored.z()), system.ellipsoid()), geoidHeight);
        }
        return system.isGeographic()
                ? inPlane(
                        new Geodetic(
                                stored.x() * Angles.DEGREE,
                                stored.y() * Angles.DEGREE + system.primeMeridian(),
                                stored.z()),
                        0)
                : stored;
    }

    public Triple toStored(Triple inPlane, double geoidHeight) {
        if (system.isGeocentric()) {
            return Triple.of(axis -> geocentric(inPlane, geoidHeight).toArray()[axis.ordinal()]);
        }
        Geodetic place = geodetic(inPlane, 0);
        return system.isGeographic()
                ? new Triple(place.latitude() / Angles.DEGREE, ownLongitude(place) / Angles.DEGREE, inPlane.z())
                : inPlane;
    }

    /** The geocentric shift on the ellipsoid for a metre of x or y. */
    public Vector3D tangent(Triple inPlane, Axis axis) {
        DoubleFunction<Vector3D> at = shift -> geocentric(
                new Triple(inPlane.x() + (axis == Axis.X ? shift : 0), inPlane.y() + (axis == Axis.Y ? shift : 0), 0),
                0);
        return at.apply(STEP).subtract(at.apply(-STEP)).scalarMultiply(1 / (2 * STEP));
    }

    /** Grid length over ellipsoidal length; where that depends on the direction, the mean. */
    public double scaleFactor(Triple inPlane) {
        return 1
                / Math.sqrt(tangent(inPlane, Axis.X)
                        .crossProduct(tangent(inPlane, Axis.Y))
                        .getNorm());
    }

    /** The azimuth of grid north: add it to a grid bearing to get an azimuth. */
    public double convergence(Triple inPlane) {
        Vector3D gridNorth =
                new Vector3D(axes.x(1, 0), tangent(inPlane, Axis.X), axes.y(1, 0), tangent(inPlane, Axis.Y));
        Geodetic place = geodetic(inPlane, 0);
        return Math.atan2(gridNorth.dotProduct(place.east()), gridNorth.dotProduct(place.north()));
    }

    private double ownLongitude(Geodetic place) {
        return Angles.signed(place.longitude() - system.primeMeridian());
    }
}
