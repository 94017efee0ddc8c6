package org.heliotrope.model.equation;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * What an observation of a plug-in's kind would read, registered with the {@code org.heliotrope.model.observations} extension point. The solver
 * takes its derivatives by differences. One instance serves all threads.
 */
@FunctionalInterface
public interface CustomEquation {
    /**
     * Returns metres, radians or a ratio, as the kind is declared.
     *
     * @param sights from the observation's first point to its second, and to its third if it has one; in metres in the horizon of the first, with
     *     x north, y a right angle on from that in the net's sense of angles, and z up
     */
    double value(List<Vector3D> sights);
}
