package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Surface;
import org.heliotrope.solver.network.selection.Selection;

/** Φ = φ + ξ; on the ellipsoid, φ alone. */
final class LatitudeEquation implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        Site site = context.site(EquationContext.STATION);
        Selection.PLAN.forEach(
                axis -> context.derive(EquationContext.STATION, axis, site.north(axis) / site.meridianRadius));
        return site.geodetic.latitude()
                + (context.observation().surface() == Surface.ELLIPSOID ? 0 : site.vertical.deflectionNorth());
    }
}
