package org.heliotrope.solver.network.equations;

/** d = √(north² + east²). */
final class DistanceEquation implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        LineOfSight sight = context.foresight();
        context.deriveByForesight(new LineOfSight(sight.north(), sight.east(), 0).dividedBy(sight.horizontal()));
        return sight.horizontal();
    }
}
