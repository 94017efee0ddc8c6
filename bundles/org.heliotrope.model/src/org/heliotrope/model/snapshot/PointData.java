package org.heliotrope.model.snapshot;

import java.util.function.Function;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Origin;

/**
 * A point as the user gave it; on the earth, in the {@link EarthData plane}.
 *
 * @param sketch where to draw it if it has no position; no computation reads it
 * @param deflectionNorth by how much the astronomic zenith lies north of the ellipsoid's normal
 */
public record PointData(
        String name,
        Triple coordinates,
        Role roleX,
        Role roleY,
        Role roleZ,
        Triple sketch,
        double geoidHeight,
        double deflectionNorth,
        double deflectionEast,
        Origin origin) {
    public Role role(Axis axis) {
        return switch (axis) {
            case X -> roleX;
            case Y -> roleY;
            case Z -> roleZ;
        };
    }

    /** Whether this coordinate is an unknown of the adjustment. */
    public boolean isAdjusted(Axis axis) {
        return role(axis) != Role.UNUSED && role(axis) != Role.FIXED;
    }

    public PointData at(Triple place) {
        return new PointData(
                name, place, roleX, roleY, roleZ, sketch, geoidHeight, deflectionNorth, deflectionEast, origin);
    }

    /** The same point with other roles. */
    public PointData withRoles(Function<Axis, Role> role) {
        return new PointData(
                name,
                coordinates,
                role.apply(Axis.X),
                role.apply(Axis.Y),
                role.apply(Axis.Z),
                sketch,
                geoidHeight,
                deflectionNorth,
                deflectionEast,
                origin);
    }
}
