package org.heliotrope.model.access;

import static org.heliotrope.model.ModelPackage.Literals.POINT__ROLE_X;
import static org.heliotrope.model.ModelPackage.Literals.POINT__ROLE_Y;
import static org.heliotrope.model.ModelPackage.Literals.POINT__ROLE_Z;
import static org.heliotrope.model.ModelPackage.Literals.POINT__SIGMA_X;
import static org.heliotrope.model.ModelPackage.Literals.POINT__SIGMA_Y;
import static org.heliotrope.model.ModelPackage.Literals.POINT__SIGMA_Z;
import static org.heliotrope.model.ModelPackage.Literals.POINT__X;
import static org.heliotrope.model.ModelPackage.Literals.POINT__Y;
import static org.heliotrope.model.ModelPackage.Literals.POINT__Z;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.Triple;

/** Reaches a point's attributes by axis. */
public final class Points {
    private static final List<EAttribute> COORDINATES = List.of(POINT__X, POINT__Y, POINT__Z);
    private static final List<EAttribute> ROLES = List.of(POINT__ROLE_X, POINT__ROLE_Y, POINT__ROLE_Z);
    private static final List<EAttribute> SIGMAS = List.of(POINT__SIGMA_X, POINT__SIGMA_Y, POINT__SIGMA_Z);

    private Points() {}

    public static EAttribute coordinateAttribute(Axis axis) {
        return COORDINATES.get(axis.ordinal());
    }

    public static EAttribute roleAttribute(Axis axis) {
        return ROLES.get(axis.ordinal());
    }

    public static EAttribute sigmaAttribute(Axis axis) {
        return SIGMAS.get(axis.ordinal());
    }

    /** NaN if unset. */
    public static double coordinate(Point point, Axis axis) {
        return number(point, coordinateAttribute(axis));
    }

    public static Triple coordinates(Point point) {
        return new Triple(
                point.isSetX() ? point.getX() : Double.NaN,
                point.isSetY() ? point.getY() : Double.NaN,
                point.isSetZ() ? point.getZ() : Double.NaN);
    }

    /** NaN if unset. */
    public static double sigma(Point point, Axis axis) {
        return number(point, sigmaAttribute(axis));
    }

    public static Role role(Point point, Axis axis) {
        return (Role) point.eGet(roleAttribute(axis));
    }

    private static double number(Point point, EAttribute attribute) {
        return point.eIsSet(attribute) ? (Double) point.eGet(attribute) : Double.NaN;
    }
}
