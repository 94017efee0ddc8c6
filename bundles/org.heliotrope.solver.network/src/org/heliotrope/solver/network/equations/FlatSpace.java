package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.selection.Selection;

/** Cartesian coordinates with z up. Plumb lines are parallel, or meet below the middle of the net. */
final class FlatSpace implements Space {
    private final Horizon horizon;
    private final double curvature;
    private final double[] middle;

    FlatSpace(Selection selection, Estimate estimate, double plumbLineRadius) {
        horizon = Horizon.of(selection.network().frame());
        curvature = 1 / plumbLineRadius;
        middle = new double[2];
        if (curvature != 0) {
            middle[0] = meanCoordinate(selection, estimate, Axis.X);
            middle[1] = meanCoordinate(selection, estimate, Axis.Y);
        }
    }

    private static double meanCoordinate(Selection selection, Estimate estimate, Axis axis) {
        return selection
                .observedPoints()
                .filter(selection::hasPosition)
                .mapToDouble(point -> estimate.coordinate(point, axis))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    @Override
    public LineOfSight sight(EquationContext context, int end) {
        double dx = context.difference(end, Axis.X);
        double dy = context.difference(end, Axis.Y);
        double up = context.difference(end, Axis.Z) + context.observation().heightOffset();
        LineOfSight sight = new LineOfSight(horizon.north(dx, dy), horizon.east(dx, dy), Double.isNaN(up) ? 0 : up);
        return curvature != 0 && context.observation().type().isAngular() ? inTiltedHorizon(context, sight) : sight;
    }

    @Override
    public void derive(EquationContext context, int end, LineOfSight gradient) {
        context.deriveByDifference(end, Axis.X, horizon.x(gradient.north(), gradient.east()));
        context.deriveByDifference(end, Axis.Y, horizon.y(gradient.north(), gradient.east()));
        context.deriveByDifference(end, Axis.Z, gradient.up());
    }

    @Override
    public double radius(EquationContext context) {
        return Double.POSITIVE_INFINITY;
    }

    /** A first-order rotation. The tilt, 0.00016 a kilometre from the middle, is left out of the derivatives. */
    private LineOfSight inTiltedHorizon(EquationContext context, LineOfSight sight) {
        double dx = context.coordinate(EquationContext.STATION, Axis.X) - middle[0];
        double dy = context.coordinate(EquationContext.STATION, Axis.Y) - middle[1];
        double north = curvature * horizon.north(dx, dy);
        double east = curvature * horizon.east(dx, dy);
        return new LineOfSight(
                sight.north() - north * sight.up(),
                sight.east() - east * sight.up(),
                sight.up() + north * sight.north() + east * sight.east());
    }
}
