package org.heliotrope.solver.network.equations;

import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.selection.Topology;

/**
 * The current values of everything that can be unknown.
 *
 * @param coordinates by component; NaN where there is no value
 * @param orientations by direction set
 */
public record Estimate(double[] coordinates, double[] orientations) {
    public double coordinate(int point, Axis axis) {
        return coordinates[Topology.component(point, axis)];
    }

    public Estimate copy() {
        return new Estimate(coordinates.clone(), orientations.clone());
    }

    public void assign(Estimate other) {
        System.arraycopy(other.coordinates, 0, coordinates, 0, coordinates.length);
        System.arraycopy(other.orientations, 0, orientations, 0, orientations.length);
    }
}
