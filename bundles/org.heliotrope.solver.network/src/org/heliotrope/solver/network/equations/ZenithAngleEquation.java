package org.heliotrope.solver.network.equations;

/** z = atan2(d, up) less the refraction in face I, and a full turn less that in face II. */
final class ZenithAngleEquation implements ObservationEquation {
    @Override
    public double evaluate(EquationContext context) {
        LineOfSight sight = context.foresight();
        double horizontal = sight.horizontal();
        double face = context.observation().value() > Math.PI ? -1 : 1;
        double refraction = context.refraction(horizontal, -face);
        double square = sight.slope() * sight.slope();
        double outward = sight.up() - (refraction == 0 ? 0 : refraction * square / horizontal);
        context.deriveByForesight(
                new LineOfSight(sight.north() * outward, sight.east() * outward, -horizontal * horizontal)
                        .dividedBy(face * horizontal * square));
        return face * (Math.atan2(horizontal, sight.up()) - refraction);
    }
}
