package org.heliotrope.geodesy;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Latitude and east longitude in radians, and the height above an ellipsoid. */
public record Geodetic(double latitude, double longitude, double height) {
    public Vector3D up() {
        return new Vector3D(longitude, latitude);
    }

    public Vector3D east() {
        return new Vector3D(-Math.sin(longitude), Math.cos(longitude), 0);
    }

    public Vector3D north() {
        return up().crossProduct(east());
    }

    public Vector3D geocentric(Ellipsoid ellipsoid) {
        double normal = ellipsoid.normalRadius(latitude);
        return up().scalarMultiply(normal + height)
                .subtract(ellipsoid.e2() * normal * Math.sin(latitude), Vector3D.PLUS_K);
    }

    /** By fixed-point iteration, which gains two digits a step at any height that is surveyed. */
    public static Geodetic of(Vector3D geocentric, Ellipsoid ellipsoid) {
        double axis = Math.hypot(geocentric.getX(), geocentric.getY());
        double latitude = Math.atan2(geocentric.getZ(), axis * (1 - ellipsoid.e2()));
        for (int step = 0; step < 7; step++) {
            latitude = Math.atan2(
                    geocentric.getZ() + ellipsoid.e2() * ellipsoid.normalRadius(latitude) * Math.sin(latitude), axis);
        }
        return new Geodetic(
                latitude,
                Math.atan2(geocentric.getY(), geocentric.getX()),
                axis * Math.cos(latitude)
                        + geocentric.getZ() * Math.sin(latitude)
                        - ellipsoid.a() * ellipsoid.a() / ellipsoid.normalRadius(latitude));
    }
}
