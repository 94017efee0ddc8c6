package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Surface;
import org.heliotrope.solver.network.selection.Selection;

/** Λ = λ + η / cos φ; on the ellipsoid, λ alone. Both count from the system's own meridian. */
final class LongitudeEquation implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        Site site = context.site(EquationContext.STATION);
        Selection.PLAN.forEach(axis -> context.derive(EquationContext.STATION, axis, site.longitudeStep(axis)));
        return site.geodetic.longitude()
                - context.primeMeridian()
                + (context.observation().surface() == Surface.ELLIPSOID
                        ? 0
                        : site.vertical.deflectionEast() / Math.cos(site.geodetic.latitude()));
    }
}
