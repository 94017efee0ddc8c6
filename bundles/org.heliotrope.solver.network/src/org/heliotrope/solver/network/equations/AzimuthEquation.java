package org.heliotrope.solver.network.equations;

/** A = atan2(east, north). */
final class AzimuthEquation implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        LineOfSight sight = context.foresight();
        context.deriveByForesight(sight.azimuthGradient());
        return sight.azimuth();
    }
}
