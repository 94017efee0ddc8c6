package org.heliotrope.solver.network.equations;

/** α = A(foresight) − A(backsight). */
final class AngleEquation implements ObservationEquation {
    private final AzimuthEquation azimuth = new AzimuthEquation();

    @Override
    public double evaluate(EquationContext context) {
        LineOfSight backsight = context.backsight();
        context.deriveByBacksight(backsight.azimuthGradient().dividedBy(-1));
        return azimuth.evaluate(context) - backsight.azimuth();
    }
}
