package org.heliotrope.plot.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Points along the rational B-spline of an entity, by de Boor's algorithm (Piegl and Tiller, The NURBS Book). */
final class Splines {
    private static final int POINTS_IN_SPAN = 16;
    private static final int HIGHEST_DEGREE = 11;

    private Splines() {}

    /** One that has only the points that it was fitted to, or knots that do not suit it, is drawn straight through its points. */
    static List<Vector> points(DxfEntity spline, int degree, int weightCode) throws BackdropException {
        List<Vector> control = spline.points(10);
        double[] knots = spline.numbers(40);
        if (degree < 1
                || degree > HIGHEST_DEGREE
                || control.size() <= degree
                || knots.length != control.size() + degree + 1) {
            return spline.has(11) ? spline.points(11) : control;
        }
        double[] weights = spline.numbers(weightCode);
        if (weights.length != control.size()) {
            weights = new double[control.size()];
            Arrays.fill(weights, 1);
        }
        List<Vector> points = new ArrayList<>();
        for (int span = degree; span < control.size(); span++) {
            double length = knots[span + 1] - knots[span];
            for (int i = points.isEmpty() ? 0 : 1; i <= POINTS_IN_SPAN && length > 0; i++) {
                points.add(at(knots[span] + length * i / POINTS_IN_SPAN, span, degree, knots, control, weights));
            }
        }
        return points;
    }

    private static Vector at(double t, int span, int degree, double[] knots, List<Vector> control, double[] weights) {
        int first = span - degree;
        double[] weight = Arrays.copyOfRange(weights, first, span + 1);
        Vector[] point = new Vector[degree + 1];
        Arrays.setAll(point, j -> control.get(first + j).times(weight[j]));
        for (int round = 1; round <= degree; round++) {
            for (int j = degree; j >= round; j--) {
                double share = (t - knots[first + j]) / (knots[span + j + 1 - round] - knots[first + j]);
                point[j] = point[j - 1].times(1 - share).plus(point[j].times(share));
                weight[j] = (1 - share) * weight[j - 1] + share * weight[j];
            }
        }
        return point[degree].times(1 / weight[degree]);
    }
}
