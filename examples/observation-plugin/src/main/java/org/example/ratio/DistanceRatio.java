package org.example.ratio;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.model.equation.CustomEquation;

/** The distance to one target over that to another. Measured in quick succession, both have the same air, and its error cancels. */
public final class DistanceRatio implements CustomEquation {
    @Override
    public double value(List<Vector3D> sights) {
        return sights.get(0).getNorm() / sights.get(1).getNorm();
    }
}
