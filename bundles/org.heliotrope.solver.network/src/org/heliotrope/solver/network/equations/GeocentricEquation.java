package org.heliotrope.solver.network.equations;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.datum.Helmert;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.selection.Selection;

/** One geocentric coordinate of a point, or that of the target less that of the station, in the frame in which it was observed. */
record GeocentricEquation(int component, boolean isBaseline) implements ObservationEquation {
    private static final List<Vector3D> AXES = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);

    @Override
    public double evaluate(EquationContext context) {
        Optional<Helmert> toFrame =
                context.earth().vectors().toFrameOf(context.observation().group());
        Vector3D along = toFrame.isEmpty()
                ? AXES.get(component)
                : new Vector3D(toFrame.get().matrix().getRow(component));
        if (!isBaseline) {
            double shift = toFrame.isEmpty() ? 0 : toFrame.get().translation().toArray()[component];
            return shift + along.dotProduct(position(context, EquationContext.STATION, along));
        }
        Vector3D vector = position(context, EquationContext.TARGET, along)
                .subtract(position(context, EquationContext.STATION, along.negate()));
        return along.dotProduct(vector)
                + (context.earth().vectors().areEstimated() ? turnAndStretch(context, vector) : 0);
    }

    /** Hands the context the derivatives of the position's share along a direction. */
    private static Vector3D position(EquationContext context, int end, Vector3D along) {
        Site site = context.site(end);
        for (Axis axis : Selection.AXES) {
            context.derive(end, axis, along.dotProduct(site.shift(axis)));
        }
        return site.position;
    }

    /** Small rotations about the net's north, east and up, and a scale. They are too small to count in the other derivatives. */
    private double turnAndStretch(EquationContext context, Vector3D vector) {
        Geodetic place = context.earth().place();
        List<Vector3D> changes = List.of(
                place.north().crossProduct(vector),
                place.east().crossProduct(vector),
                place.up().crossProduct(vector),
                vector);
        double sum = 0;
        for (int slot = 0; slot < changes.size(); slot++) {
            sum += context.parameterTerm(slot, changes.get(slot).dotProduct(AXES.get(component)));
        }
        return sum;
    }
}
