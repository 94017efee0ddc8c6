package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Axis;
import org.heliotrope.model.snapshot.ObservationData;

/** x and y are a map at the reference height, and z is the height above a sphere. Only spatial sights feel the difference. */
record SphericalSpace(FlatSpace map, double earthRadius, double referenceHeight) implements Space {
    @Override
    public LineOfSight sight(EquationContext context, int end) {
        LineOfSight flat = map.sight(context, end);
        if (!isSpatial(context.observation())) {
            return flat;
        }
        double angle = flat.horizontal() / (earthRadius + referenceHeight);
        double reach = targetRadius(context, end);
        double stretch = angle == 0 ? 1 : reach * Math.sin(angle) / flat.horizontal();
        return new LineOfSight(
                stretch * flat.north(),
                stretch * flat.east(),
                flat.up() - 2 * reach * Math.pow(Math.sin(angle / 2), 2));
    }

    @Override
    public void derive(EquationContext context, int end, LineOfSight gradient) {
        if (!isSpatial(context.observation())) {
            map.derive(context, end, gradient);
            return;
        }
        LineOfSight flat = map.sight(context, end);
        LineOfSight along = flat.dividedBy(flat.horizontal());
        double angle = flat.horizontal() / (earthRadius + referenceHeight);
        double outward = gradient.north() * along.north() + gradient.east() * along.east();
        double byLength = targetRadius(context, end)
                / (earthRadius + referenceHeight)
                * (outward * Math.cos(angle) - gradient.up() * Math.sin(angle));
        map.derive(context, end, new LineOfSight(byLength * along.north(), byLength * along.east(), gradient.up()));
        context.derive(end, Axis.Z, outward * Math.sin(angle) + gradient.up() * (Math.cos(angle) - 1));
    }

    /** At the target's height, so that the refraction is k times half the angle at the centre. */
    @Override
    public double radius(EquationContext context) {
        return targetRadius(context, EquationContext.TARGET);
    }

    private double targetRadius(EquationContext context, int end) {
        return earthRadius
                + context.coordinate(end, Axis.Z)
                + context.observation().targetHeight();
    }

    private static boolean isSpatial(ObservationData given) {
        return given.type().isSpatial() || given.type().isCustom() && given.dependsOn(Axis.Z);
    }
}
