package org.heliotrope.solver.astro;

import org.heliotrope.geodesy.Ellipsoid;

/** An ellipsoid that touches the horizon of the origin, at its astronomic latitude. */
record TouchingEllipsoid(Ellipsoid ellipsoid, double latitude) {
    /** Its z at x south and y west. */
    double z(double x, double y) {
        return z(x, y, ellipsoid.e2());
    }

    /** ∂z/∂e² with the axis held. */
    double byEccentricity(double x, double y) {
        return (z(x, y, ellipsoid.e2() + 1e-5) - z(x, y, ellipsoid.e2() - 1e-5)) / 2e-5;
    }

    /** The near root of its quadric. */
    private double z(double x, double y, double e2) {
        double sine = Math.sin(latitude);
        double cosine = Math.cos(latitude);
        double a = 1 - e2 * cosine * cosine;
        double h = ellipsoid.a() * (1 - e2) / Math.sqrt(1 - e2 * sine * sine) - x * e2 * sine * cosine;
        double c = (1 - e2) * (x * x + y * y) + e2 * x * x * cosine * cosine;
        return -c / (h + Math.sqrt(h * h - a * c));
    }
}
