package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Axis;

/** One coordinate of the target less that of the station: a height difference or a vector's component. */
record DifferenceEquation(Axis axis) implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        context.derive(EquationContext.STATION, axis, -1);
        context.derive(EquationContext.TARGET, axis, 1);
        return context.coordinate(EquationContext.TARGET, axis) - context.coordinate(EquationContext.STATION, axis);
    }
}
