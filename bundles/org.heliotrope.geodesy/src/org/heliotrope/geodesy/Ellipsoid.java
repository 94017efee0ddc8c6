package org.heliotrope.geodesy;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** An ellipsoid of revolution. */
public record Ellipsoid(double a, double flattening) {
    public static final Ellipsoid BESSEL = new Ellipsoid(6377397.155, 1 / 299.1528128);
    public static final Ellipsoid GRS80 = new Ellipsoid(6378137, 1 / 298.257222101);

    private static final Map<String, Ellipsoid> NAMED = new TreeMap<>(Map.of(
            "bessel",
            BESSEL,
            "grs80",
            GRS80,
            "wgs84",
            new Ellipsoid(6378137, 1 / 298.257223563),
            "international",
            new Ellipsoid(6378388, 1 / 297.0),
            "krassovsky",
            new Ellipsoid(6378245, 1 / 298.3),
            "clarke1866",
            new Ellipsoid(6378206.4, 1 / 294.978698214),
            "airy",
            new Ellipsoid(6377563.396, 1 / 299.3249646)));

    /**
     * Reads a name such as grs80, or a and 1/f between blanks.
     *
     * @throws NumberFormatException with a message for the user
     */
    public static Ellipsoid parse(String text) {
        Ellipsoid named = NAMED.get(text.strip().toLowerCase(Locale.ROOT));
        String[] numbers = text.strip().split("\\s+");
        if (named != null) {
            return named;
        }
        if (numbers.length != 2 || !(Decimals.parseTyped(numbers[0]) > 1000 && Decimals.parseTyped(numbers[1]) > 10)) {
            throw new NumberFormatException("\"" + text + "\" is no ellipsoid; write a and 1/f, or one of "
                    + String.join(", ", NAMED.keySet()));
        }
        return new Ellipsoid(Decimals.parseTyped(numbers[0]), 1 / Decimals.parseTyped(numbers[1]));
    }

    /** The square of the first eccentricity. */
    public double e2() {
        return flattening * (2 - flattening);
    }

    /** M, the radius of curvature of the meridian. */
    public double meridianRadius(double latitude) {
        return Math.pow(normalRadius(latitude), 3) * (1 - e2()) / (a * a);
    }

    /** N, the radius of curvature across the meridian. */
    public double normalRadius(double latitude) {
        return a / Math.sqrt(1 - e2() * Math.pow(Math.sin(latitude), 2));
    }

    /** Gauss's mean over all azimuths. */
    public double meanRadius(double latitude) {
        return Math.sqrt(meridianRadius(latitude) * normalRadius(latitude));
    }

    /** Euler's radius of curvature in an azimuth. */
    public double radius(double latitude, double azimuth) {
        return 1
                / (Math.pow(Math.cos(azimuth), 2) / meridianRadius(latitude)
                        + Math.pow(Math.sin(azimuth), 2) / normalRadius(latitude));
    }
}
