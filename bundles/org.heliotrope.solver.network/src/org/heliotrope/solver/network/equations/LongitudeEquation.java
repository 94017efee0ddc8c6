package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Surface;
import org.heliotrope.solver.network.selection.Selection;

/** Λ = λ + η / cos φ; on the ellipsoid, λ alone. */
final class LongitudeEquation implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        Site site = context.site(EquationContext.STATION);
        Selection.PLAN.forEach(axis -> context.derive(EquationContext.STATION, axis, site.longitudeStep(axis)));
        return site.geodetic.longitude()
                + (context.observation().surface() == Surface.ELLIPSOID
                        ? 0
                        : context.given(EquationContext.STATION).deflectionEast() / Math.cos(site.geodetic.latitude()));
    }
}
