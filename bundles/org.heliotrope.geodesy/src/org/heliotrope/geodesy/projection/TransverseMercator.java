package org.heliotrope.geodesy.projection;

import org.apache.commons.math3.complex.Complex;

/** Krüger's series to the sixth order, after Karney (2011): good to nanometres within 4,000 km of the meridian. */
final class TransverseMercator implements Formula {
    /** In radii from the meridian. */
    private static final double WIDEST = 1.25;

    /** For each term, the factors of n, n² and so on. */
    private static final double[][] FORWARD = {
        {1 / 2.0, -2 / 3.0, 5 / 16.0, 41 / 180.0, -127 / 288.0, 7891 / 37800.0},
        {0, 13 / 48.0, -3 / 5.0, 557 / 1440.0, 281 / 630.0, -1983433 / 1935360.0},
        {0, 0, 61 / 240.0, -103 / 140.0, 15061 / 26880.0, 167603 / 181440.0},
        {0, 0, 0, 49561 / 161280.0, -179 / 168.0, 6601661 / 7257600.0},
        {0, 0, 0, 0, 34729 / 80640.0, -3418889 / 1995840.0},
        {0, 0, 0, 0, 0, 212378941 / 319334400.0}
    };

    private static final double[][] INVERSE = {
        {-1 / 2.0, 2 / 3.0, -37 / 96.0, 1 / 360.0, 81 / 512.0, -96199 / 604800.0},
        {0, -1 / 48.0, -1 / 15.0, 437 / 1440.0, -46 / 105.0, 1118711 / 3870720.0},
        {0, 0, -17 / 480.0, 37 / 840.0, 209 / 4480.0, -5569 / 90720.0},
        {0, 0, 0, -4397 / 161280.0, 11 / 504.0, 830251 / 7257600.0},
        {0, 0, 0, 0, -4583 / 161280.0, 108847 / 3991680.0},
        {0, 0, 0, 0, 0, -20648693 / 638668800.0}
    };

    private final Spheroid earth;
    private final double radius;
    private final double originArc;
    private final double[] forward;
    private final double[] inverse;

    TransverseMercator(Spheroid earth, Values values) {
        this.earth = earth;
        double n = earth.flattening() / (2 - earth.flattening());
        radius = values.scale() * earth.a() / (1 + n) * (1 + n * n / 4 + Math.pow(n, 4) / 64 + Math.pow(n, 6) / 256);
        forward = coefficients(FORWARD, n);
        inverse = coefficients(INVERSE, n);
        originArc = radius * series(forward, Math.atan(Math.sinh(earth.isometric(values.origin()))), 0)[0];
    }

    @Override
    public double[] forward(double latitude, double longitude) {
        double isometric = earth.isometric(latitude);
        double[] plane = series(
                forward,
                Math.atan2(Math.sinh(isometric), Math.cos(longitude)),
                Spheroid.atanh(Math.sin(longitude) / Math.cosh(isometric)));
        return new double[] {radius * plane[0] - originArc, radius * plane[1]};
    }

    @Override
    public double[] inverse(double north, double east) {
        double[] sphere = series(inverse, (north + originArc) / radius, east / radius);
        double across = Math.sinh(sphere[1]);
        double along = Math.cos(sphere[0]);
        double isometric = Spheroid.asinh(Math.sin(sphere[0]) / Math.sqrt(across * across + along * along));
        return new double[] {earth.latitudeOfIsometric(isometric), Math.atan2(across, along)};
    }

    private static double[] coefficients(double[][] table, double n) {
        double[] terms = new double[table.length];
        for (int term = 0; term < terms.length; term++) {
            for (int power = table.length - 1; power >= 0; power--) {
                terms[term] = n * (terms[term] + table[term][power]);
            }
        }
        return terms;
    }

    /** z + Σ c sin(2jz) for z = xi + i eta, by Clenshaw's recurrence. */
    private static double[] series(double[] terms, double xi, double eta) {
        if (Math.abs(eta) > WIDEST || Math.abs(xi) > Math.PI) {
            return new double[] {Double.NaN, Double.NaN};
        }
        double sine = Math.sin(2 * xi);
        double cosine = Math.cos(2 * xi);
        double sinh = Math.sinh(2 * eta);
        double cosh = Math.cosh(2 * eta);
        Complex factor = new Complex(2 * cosine * cosh, -2 * sine * sinh);
        Complex sum = Complex.ZERO;
        Complex before = Complex.ZERO;
        for (int term = terms.length - 1; term >= 0; term--) {
            Complex next = factor.multiply(sum).subtract(before).add(terms[term]);
            before = sum;
            sum = next;
        }
        Complex correction = sum.multiply(new Complex(sine * cosh, cosine * sinh));
        return new double[] {xi + correction.getReal(), eta + correction.getImaginary()};
    }
}
