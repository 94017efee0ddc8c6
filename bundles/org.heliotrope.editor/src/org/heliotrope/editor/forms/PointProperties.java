package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.heliotrope.editor.commands.PointEdits;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Points;
import org.heliotrope.solver.PointResult;

/** What is shown and edited of a point, in the units that the document has when this is made. */
public final class PointProperties {
    public final Property<Point> name = new Property<>("Name", Point::getName).editable(PointEdits::rename);
    public final List<Property<Point>> coordinates;

    private final NetDocument document;
    private final Quantity length;
    private final Quantity small;

    public PointProperties(NetDocument document) {
        this.document = document;
        length = Quantity.length(document.notation());
        small = Quantity.smallLength(document.notation());
        coordinates = Axis.VALUES.stream()
                .map(axis ->
                        Attributes.<Point>number(axis.getName(), Points.coordinateAttribute(axis), point -> length))
                .toList();
    }

    /** Name and coordinates, which are typed on the map. */
    public List<Property<Point>> essentials() {
        return Stream.concat(Stream.of(name), coordinates.stream()).toList();
    }

    public List<Property<Point>> columns() {
        Property<Point> position = new Property<Point>(
                        "Position",
                        point -> point.getRoleX() == point.getRoleY()
                                ? point.getRoleX().getName()
                                : point.getRoleX().getName() + " / "
                                        + point.getRoleY().getName())
                .among(Role.VALUES.stream().map(Role::getName).toList())
                .editable((edit, point, text) -> Stream.of(Axis.X, Axis.Y)
                        .forEach(axis -> edit.set(
                                point, Points.roleAttribute(axis), Attributes.pick(text, Role.VALUES, Role::getName))));
        return Stream.of(essentials(), List.of(position, role("Height", Axis.Z)), results())
                .flatMap(List::stream)
                .toList();
    }

    public List<Property<Point>> inputs() {
        List<Property<Point>> all = new ArrayList<>(essentials());
        Axis.VALUES.forEach(axis -> all.add(role("Role of " + axis.getName(), axis)));
        Axis.VALUES.forEach(axis -> all.add(
                Attributes.<Point>number("σ" + axis.getName(), Points.sigmaAttribute(axis), point -> small.positive())
                        .onlyIf(point -> Points.role(point, axis) == Role.WEIGHTED)));
        all.add(Attributes.text("Note", ModelPackage.Literals.TRACEABLE__NOTE));
        return all;
    }

    public List<Property<Point>> results() {
        List<Property<Point>> all = new ArrayList<>();
        Axis.VALUES.forEach(axis -> all.add(result(
                "Adjusted " + axis.getName(),
                axis,
                length,
                found -> found.coordinates().get(axis))));
        Axis.VALUES.forEach(axis -> all.add(result(
                "s" + axis.getName(), axis, small, found -> found.sigmas().get(axis))));
        all.add(result(
                "Ellipse a",
                Axis.X,
                small,
                found -> found.ellipse().map(Ellipse::a).orElse(Double.NaN)));
        all.add(result(
                "Ellipse b",
                Axis.X,
                small,
                found -> found.ellipse().map(Ellipse::b).orElse(Double.NaN)));
        Quantity azimuth =
                new Quantity(document.notation().axisUnit(), document.notation()::axisAzimuth, Decimals::parse);
        all.add(result(
                "Azimuth of a",
                Axis.X,
                azimuth,
                found -> found.ellipse().map(Ellipse::azimuth).orElse(Double.NaN)));
        return all;
    }

    private static Property<Point> role(String label, Axis axis) {
        return Attributes.choice(label, Points.roleAttribute(axis), Role.VALUES, Role::getName);
    }

    private Property<Point> result(String label, Axis axis, Quantity quantity, ToDoubleFunction<PointResult> value) {
        return Attributes.<Point>computed(
                        label,
                        point -> document.outcome()
                                .flatMap(outcome -> outcome.of(point))
                                .map(value::applyAsDouble)
                                .orElse(Double.NaN),
                        point -> quantity)
                .onlyIf(point -> Points.role(point, axis) != Role.UNUSED && Points.role(point, axis) != Role.FIXED);
    }
}
