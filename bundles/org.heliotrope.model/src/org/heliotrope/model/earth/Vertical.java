package org.heliotrope.model.earth;

import org.heliotrope.model.snapshot.PointData;

/** How a point's height and plumb line stand to the ellipsoid. */
public record Vertical(double geoidHeight, double deflectionNorth, double deflectionEast) {
    public static Vertical given(PointData point) {
        return new Vertical(point.geoidHeight(), point.deflectionNorth(), point.deflectionEast());
    }
}
