package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Axis;

/** One coordinate of the target less that of the station: a height difference or a vector's component. */
record DifferenceEquation(Axis axis) implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        context.deriveByDifference(EquationContext.TARGET, axis, 1);
        return context.difference(EquationContext.TARGET, axis);
    }
}
