package org.heliotrope.solver.network.equations;

/** r = A − o, with the orientation o of the set. */
final class DirectionEquation implements ObservationEquation {
    private final AzimuthEquation azimuth = new AzimuthEquation();

    @Override
    public double evaluate(EquationContext context) {
        return azimuth.evaluate(context) - context.orientation();
    }
}
