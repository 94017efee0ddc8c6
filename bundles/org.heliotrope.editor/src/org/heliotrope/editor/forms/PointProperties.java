package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.PointResult;

/** What is shown and edited of a point, in the units that the document has when this is made. */
public final class PointProperties {
    public final Property<Point> name = new Property<>("Name", Point::getName).editable(PointEdits::rename);
    public final List<Property<Point>> coordinates;

    private final NetDocument document;
    private final Quantity length;
    private final Quantity small;
    private final Optional<EarthProperties> earth;

    public PointProperties(NetDocument document) {
        this.document = document;
        length = Quantity.length(document.notation());
        small = Quantity.smallLength(document.notation());
        earth = document.revision().snapshot().frame().earth().map(tied -> new EarthProperties(document, tied));
        coordinates = Axis.VALUES.stream()
                .map(axis -> Attributes.<Point>number(
                        label(axis), Points.coordinateAttribute(axis), point -> quantity(axis)))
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
        return Stream.of(
                        essentials(),
                        List.of(position, role("Height", Axis.Z)),
                        results(),
                        earth.map(EarthProperties::inputs).orElse(List.of()))
                .flatMap(List::stream)
                .toList();
    }

    public List<Property<Point>> inputs() {
        List<Property<Point>> all = new ArrayList<>(essentials());
        Axis.VALUES.forEach(axis -> all.add(role("Role of " + direction(axis), axis)));
        Axis.VALUES.forEach(axis -> all.add(
                Attributes.<Point>number("σ" + direction(axis), Points.sigmaAttribute(axis), point -> small.positive())
                        .onlyIf(point -> Points.role(point, axis) == Role.WEIGHTED)));
        earth.ifPresent(tied -> all.addAll(tied.inputs()));
        all.add(Attributes.text("Note", ModelPackage.Literals.TRACEABLE__NOTE));
        return all;
    }

    public List<Property<Point>> results() {
        List<Property<Point>> all = new ArrayList<>();
        Axis.VALUES.forEach(axis -> all.add(result(
                "Adjusted " + label(axis),
                axis,
                quantity(axis),
                found -> asStored(found).get(axis))));
        Axis.VALUES.forEach(axis -> all.add(result(
                "s" + direction(axis), axis, small, found -> found.sigmas().get(axis))));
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
        earth.ifPresent(tied -> all.addAll(tied.results()));
        return all;
    }

    private boolean isDegrees(Axis axis) {
        return axis != Axis.Z
                && earth.filter(tied -> tied.earth().system().isGeographic()).isPresent();
    }

    private String label(Axis axis) {
        return !isDegrees(axis) ? axis.getName() : axis == Axis.X ? "latitude" : "longitude";
    }

    /** Off a grid, roles and precision are north, east and up. */
    private String direction(Axis axis) {
        return earth.filter(tied -> tied.earth().system().grid().isEmpty()).isPresent()
                ? List.of("N", "E", "H").get(axis.ordinal())
                : axis.getName();
    }

    private Quantity quantity(Axis axis) {
        return isDegrees(axis) ? earth.orElseThrow().degrees() : length;
    }

    private Triple asStored(PointResult found) {
        Snapshot solved = document.outcome().orElseThrow().result().network();
        return solved.frame()
                .earth()
                .map(tied -> tied.toStored(
                        found.coordinates(), solved.points().get(found.index()).geoidHeight()))
                .orElse(found.coordinates());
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
