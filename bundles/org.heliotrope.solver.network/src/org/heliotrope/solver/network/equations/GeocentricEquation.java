package org.heliotrope.solver.network.equations;

import org.heliotrope.solver.network.selection.Selection;

/** One geocentric coordinate of a point, or that of the target less that of the station. */
record GeocentricEquation(int component, boolean isBaseline) implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        return isBaseline
                ? term(context, EquationContext.TARGET, 1) + term(context, EquationContext.STATION, -1)
                : term(context, EquationContext.STATION, 1);
    }

    private double term(EquationContext context, int end, int sign) {
        Site site = context.site(end);
        Selection.AXES.forEach(
                axis -> context.derive(end, axis, sign * site.shift(axis).toArray()[component]));
        return sign * site.position.toArray()[component];
    }
}
