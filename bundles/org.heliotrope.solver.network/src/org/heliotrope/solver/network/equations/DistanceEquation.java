package org.heliotrope.solver.network.equations;

/** The horizontal distance, as the frame defines it. */
final class DistanceEquation implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        return context.asMeasured(context.horizontalDistance());
    }
}
