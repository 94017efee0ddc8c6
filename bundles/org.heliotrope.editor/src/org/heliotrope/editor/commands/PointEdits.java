package org.heliotrope.editor.commands;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Points;
import org.heliotrope.plot.NetPlan;
import org.heliotrope.plot.PlanPoint;

/** Changes to points. */
public final class PointEdits {
    private PointEdits() {}

    public static Optional<Point> find(Network network, String name) {
        return network.getPoints().stream()
                .filter(point -> name.equals(point.getName()))
                .findFirst();
    }

    /** The names of all points, and those that observations mention without a point. */
    public static Set<String> namesInUse(Network network) {
        Set<String> names = new HashSet<>();
        network.getPoints().forEach(point -> names.add(point.getName()));
        network.getGroups()
                .forEach(group -> group.getObservations()
                        .forEach(observation -> names.addAll(ObservationEdits.pointsOf(observation))));
        return names;
    }

    /** Renames a point in its observations too. */
    public static void rename(Edit edit, Point point, String name) {
        String old = point.getName();
        if (name.isEmpty()) {
            throw new IllegalArgumentException("A point needs a name");
        }
        if (find(edit.network(), name).filter(other -> other != point).isPresent()) {
            throw new IllegalArgumentException("There is a point " + name + " already");
        }
        edit.set(point, ModelPackage.Literals.POINT__NAME, name);
        // Where a name was given twice, its observations stay with the point that keeps it.
        if (find(edit.network(), old).isEmpty()) {
            edit.network()
                    .getGroups()
                    .forEach(group -> group.getObservations()
                            .forEach(observation -> ObservationEdits.renameEnds(
                                    edit, observation, end -> end.equals(old) ? name : end)));
        }
    }

    /** Gives a role to those coordinates of a point that take part, or to x and y if none does. */
    public static void setRole(Edit edit, Point point, Role role) {
        List<Axis> used = Axis.VALUES.stream()
                .filter(axis -> Points.role(point, axis) != Role.UNUSED)
                .toList();
        (used.isEmpty() ? List.of(Axis.X, Axis.Y) : used)
                .forEach(axis -> edit.set(point, Points.roleAttribute(axis), role));
    }

    /** Whether its given position is data, which a drag must not change. */
    public static boolean isControl(Point point) {
        return point.isSetX()
                && point.isSetY()
                && Stream.of(point.getRoleX(), point.getRoleY())
                        .anyMatch(role -> role != Role.UNKNOWN && role != Role.UNUSED);
    }

    /** Moves points on the map: their approximate position, or their sketch if the map has no position for them. */
    public static void move(Edit edit, NetPlan plan, Collection<Point> points, double east, double north) {
        Axes axes = plan.network().frame().axes();
        for (Point point : points) {
            int index = plan.network().indexOf(point.getName());
            if (index < 0 || isControl(point)) {
                continue;
            }
            PlanPoint drawn = plan.point(index);
            double x = Math.rint(1000 * axes.x(drawn.north() + north, drawn.east() + east)) / 1000;
            double y = Math.rint(1000 * axes.y(drawn.north() + north, drawn.east() + east)) / 1000;
            edit.set(
                    point,
                    drawn.sketched() ? ModelPackage.Literals.POINT__SKETCH_X : ModelPackage.Literals.POINT__X,
                    x);
            edit.set(
                    point,
                    drawn.sketched() ? ModelPackage.Literals.POINT__SKETCH_Y : ModelPackage.Literals.POINT__Y,
                    y);
        }
        if (!edit.isEmpty()) {
            keepSketch(edit, plan);
        }
    }

    /** Stores the automatic layout, so that arranging one point does not rearrange the others. */
    public static void keepSketch(Edit edit, NetPlan plan) {
        Axes axes = plan.network().frame().axes();
        for (Point point : edit.network().getPoints()) {
            int index = plan.network().indexOf(point.getName());
            if (index >= 0 && plan.point(index).sketched() && !point.isSetSketchX()) {
                edit.set(
                        point,
                        ModelPackage.Literals.POINT__SKETCH_X,
                        Math.rint(1000
                                        * axes.x(
                                                plan.point(index).north(),
                                                plan.point(index).east()))
                                / 1000);
                edit.set(
                        point,
                        ModelPackage.Literals.POINT__SKETCH_Y,
                        Math.rint(1000
                                        * axes.y(
                                                plan.point(index).north(),
                                                plan.point(index).east()))
                                / 1000);
            }
        }
    }
}
