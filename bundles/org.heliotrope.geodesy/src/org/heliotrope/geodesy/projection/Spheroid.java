package org.heliotrope.geodesy.projection;

/** The functions of latitude that projections share. */
public record Spheroid(double a, double flattening) {
    double e2() {
        return flattening * (2 - flattening);
    }

    double normalRadius(double latitude) {
        double sine = Math.sin(latitude);
        return a / Math.sqrt(1 - e2() * sine * sine);
    }

    double meridianRadius(double latitude) {
        return Math.pow(normalRadius(latitude), 3) * (1 - e2()) / (a * a);
    }

    double parallelRadius(double latitude) {
        return normalRadius(latitude) * Math.cos(latitude);
    }

    /** From the equator, by Helmert's series in the third flattening; good to a micrometre. */
    double meridianArc(double latitude) {
        double n = flattening / (2 - flattening);
        double n2 = n * n;
        return a
                / (1 + n)
                * ((1 + n2 / 4 + n2 * n2 / 64) * latitude
                        - 1.5 * n * (1 - n2 / 8) * Math.sin(2 * latitude)
                        + 15 / 16.0 * n2 * (1 - n2 / 4) * Math.sin(4 * latitude)
                        - 35 / 48.0 * n2 * n * Math.sin(6 * latitude)
                        + 315 / 512.0 * n2 * n2 * Math.sin(8 * latitude));
    }

    double isometric(double latitude) {
        double e = Math.sqrt(e2());
        return asinh(Math.tan(latitude)) - e * atanh(e * Math.sin(latitude));
    }

    /** By fixed-point iteration on the sine, which gains more than two digits a step. */
    double latitudeOfIsometric(double isometric) {
        double e = Math.sqrt(e2());
        double spherical = isometric;
        for (int step = 0; step < 7; step++) {
            spherical = isometric + e * atanh(e * Math.tanh(spherical));
        }
        return Math.atan(Math.sinh(spherical));
    }

    /** The area between the equator and a parallel, over pi a². */
    double zoneArea(double latitude) {
        double sine = Math.sin(latitude);
        double e = Math.sqrt(e2());
        return e == 0 ? 2 * sine : (1 - e2()) * (sine / (1 - e2() * sine * sine) + atanh(e * sine) / e);
    }

    double authalicLatitude(double latitude) {
        return Math.asin(zoneArea(latitude) / zoneArea(Math.PI / 2));
    }

    /** The sphere of the same area. */
    Spheroid authalicSphere() {
        return new Spheroid(a * Math.sqrt(zoneArea(Math.PI / 2) / 2), 0);
    }

    static double atanh(double x) {
        return Math.log1p(2 * x / (1 - x)) / 2;
    }

    static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(1 + x * x)), x);
    }
}
