package org.heliotrope.epochs.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double length(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public static void addTo(double[] sum, double[] vector, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    public static double[] scaled(double[] vector, double factor) {
        return MathArrays.scale(factor, vector);
    }

    /** What is left of a vector outside the span of orthonormal ones. Gram-Schmidt is run twice, for accuracy. */
    public static double[] outside(double[] vector, List<double[]> basis) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (double[] unit : basis) {
                addTo(rest, unit, -dot(rest, unit));
            }
        }
        return rest;
    }

    /** An orthonormal basis, to which a vector adds nothing if less than this share of its length is new. */
    public static List<double[]> basisOf(List<double[]> vectors, double share) {
        List<double[]> basis = new ArrayList<>();
        for (double[] vector : vectors) {
            double[] rest = outside(vector, basis);
            if (length(rest) > share * length(vector)) {
                basis.add(scaled(rest, 1 / length(rest)));
            }
        }
        return basis;
    }

    /** The three entries of one point in a vector over all points. */
    public static double[] ofPoint(double[] vector, int point) {
        return Arrays.copyOfRange(vector, 3 * point, 3 * point + 3);
    }
}
