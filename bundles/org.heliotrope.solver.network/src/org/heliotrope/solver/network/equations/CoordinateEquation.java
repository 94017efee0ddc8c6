package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Axis;

/** One coordinate of a point. */
record CoordinateEquation(Axis axis) implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        context.derive(EquationContext.STATION, axis, 1);
        return context.coordinate(EquationContext.STATION, axis);
    }
}
