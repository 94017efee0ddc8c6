package org.heliotrope.solver.network.equations;

/** s = √(north² + east² + up²), from instrument to target. */
final class SlopeDistanceEquation implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        LineOfSight sight = context.foresight();
        context.deriveByForesight(sight.dividedBy(sight.slope()));
        return context.asMeasured(sight.slope());
    }
}
