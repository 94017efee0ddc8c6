package org.heliotrope.solver.network.equations;

/** z = atan2(d, up) in face I, and a full turn less that in face II. */
final class ZenithAngleEquation implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        LineOfSight sight = context.foresight();
        double horizontal = sight.horizontal();
        double face = context.observed() > Math.PI ? -1 : 1;
        LineOfSight across =
                new LineOfSight(sight.north() * sight.up(), sight.east() * sight.up(), -horizontal * horizontal);
        context.deriveByForesight(across.dividedBy(face * horizontal * sight.slope() * sight.slope()));
        return face * Math.atan2(horizontal, sight.up());
    }
}
