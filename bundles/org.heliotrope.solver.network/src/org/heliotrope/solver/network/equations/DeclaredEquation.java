package org.heliotrope.solver.network.equations;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Measure;
import org.heliotrope.model.custom.ObservationKind;

/** The equation of a kind that a plug-in declares, with its derivatives by central differences along each sight. */
final class DeclaredEquation implements ObservationEquation {
    /** Of a sight's length. The error of the difference is the square of this, and that of rounding 10⁻¹⁶ over it. */
    private static final double STEP = 1e-5;

    private static final double LEAST_STEP = 1e-7;

    @Override
    public double evaluate(EquationContext context) {
        ObservationKind kind =
                ObservationKind.find(context.observation().kind()).orElseThrow();
        boolean isInPlan = kind.axes().contains(Axis.X);
        List<Vector3D> sights = new ArrayList<>();
        for (int end = EquationContext.TARGET; end < kind.points(); end++) {
            // Heights alone need no positions, and know nothing of the horizon.
            LineOfSight sight = isInPlan ? context.sight(end) : new LineOfSight(0, 0, context.difference(end, Axis.Z));
            sights.add(new Vector3D(sight.north(), sight.east(), kind.axes().contains(Axis.Z) ? sight.up() : 0));
        }
        if (sights.stream().anyMatch(Vector3D::isNaN)) {
            return Double.NaN;
        }
        for (int end = EquationContext.TARGET; end < kind.points(); end++) {
            LineOfSight gradient = gradient(kind, sights, end - EquationContext.TARGET, context);
            if (isInPlan) {
                context.deriveBySight(end, gradient);
            } else {
                context.deriveByDifference(end, Axis.Z, gradient.up());
            }
        }
        return value(kind, sights, context);
    }

    private static LineOfSight gradient(
            ObservationKind kind, List<Vector3D> sights, int which, EquationContext context) {
        double step = Math.max(LEAST_STEP, STEP * sights.get(which).getNorm());
        List<Vector3D> directions = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
        double[] slopes = new double[3];
        for (Axis axis : kind.axes()) {
            List<Vector3D> ahead = new ArrayList<>(sights);
            List<Vector3D> behind = new ArrayList<>(sights);
            ahead.set(which, sights.get(which).add(step, directions.get(axis.ordinal())));
            behind.set(which, sights.get(which).subtract(step, directions.get(axis.ordinal())));
            double change = value(kind, ahead, context) - value(kind, behind, context);
            slopes[axis.ordinal()] = (kind.measure() == Measure.ANGLE ? Angles.signed(change) : change) / (2 * step);
        }
        return new LineOfSight(slopes[0], slopes[1], slopes[2]);
    }

    private static double value(ObservationKind kind, List<Vector3D> sights, EquationContext context) {
        String outcome;
        try {
            double value = kind.equation().value(List.copyOf(sights));
            if (Double.isFinite(value)) {
                return value;
            }
            outcome = String.valueOf(value);
        } catch (RuntimeException | LinkageError fault) {
            outcome = fault.toString();
        }
        throw new IllegalStateException("the plug-in's equation of " + kind.id() + " gave " + outcome + " for "
                + context.observation().label().english());
    }
}
