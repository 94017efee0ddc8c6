package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Axis;
import org.heliotrope.model.Surface;

/** One coordinate of a point. */
record CoordinateEquation(Axis axis) implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        context.derive(EquationContext.STATION, axis, 1);
        return context.coordinate(EquationContext.STATION, axis)
                + (context.observation().surface() == Surface.ELLIPSOID ? context.geoidHeight() : 0);
    }
}
