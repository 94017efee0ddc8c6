package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.words.Words;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.PointResult;

/** What is shown and edited of a point, in the units that the document has when this is made. */
public final class PointProperties {
    private static final Words WORDS = new Words(PointProperties.class);

    public final Property<Point> name;
    public final List<Property<Point>> coordinates;

    private final NetDocument document;
    private final AxisNames names;
    private final Quantity length;
    private final Quantity small;
    private final Optional<EarthProperties> earth;

    public PointProperties(NetDocument document) {
        this.document = document;
        name = new Property<>(WORDS.phrase("name"), Point::getName)
                .editable(new Renaming(document)::rename)
                .with(Property.Trait.INDIVIDUAL)
                .with(Property.Trait.IDENTITY)
                .alias("point", "id", "Punkt");
        names = new AxisNames(document.revision().snapshot().frame());
        length = Quantity.length(document.notation());
        small = Quantity.smallLength(document.notation());
        earth = document.revision().snapshot().frame().earth().map(tied -> new EarthProperties(document, tied));
        coordinates = Axis.VALUES.stream()
                .map(axis -> Attributes.<Point>number(
                                names.coordinate(axis), Points.coordinateAttribute(axis), point -> quantity(axis))
                        .alias(axis.getName())
                        .with(Property.Trait.INDIVIDUAL))
                .toList();
    }

    /** Name and coordinates, which are typed on the map. */
    public List<Property<Point>> essentials() {
        return Stream.concat(Stream.of(name), coordinates.stream()).toList();
    }

    public List<Property<Point>> columns() {
        List<Property<Point>> all = new ArrayList<>(essentials());
        all.add(new Property<>(WORDS.phrase("position-role"), PointProperties::positionRole)
                .alias("Position")
                .among(Role.VALUES.stream().map(PointProperties::word).toList())
                .editable((edit, point, text) -> {
                    Role role = Attributes.pick(text, Role.VALUES, ModelProperties::word);
                    edit.set(point, Points.roleAttribute(Axis.X), role);
                    edit.set(point, Points.roleAttribute(Axis.Y), role);
                }));
        all.add(role(WORDS.phrase("height-role"), Axis.Z));
        all.addAll(results());
        earth.ifPresent(tied -> all.addAll(tied.inputs()));
        return all;
    }

    /** Its coordinates and its role, in one line. */
    public String brief(Point point) {
        String values = coordinates.stream()
                .map(axis -> axis.text(point))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("  "));
        String role = point.getRoleX() == Role.UNUSED ? word(point.getRoleZ()) : positionRole(point);
        return (values.isEmpty() ? WORDS.text("no-coordinates") : values) + ", " + role;
    }

    public static String word(Role role) {
        return Words.of(ModelProperties.word(role));
    }

    private static String positionRole(Point point) {
        return point.getRoleX() == point.getRoleY()
                ? word(point.getRoleX())
                : word(point.getRoleX()) + " / " + word(point.getRoleY());
    }

    public List<Property<Point>> inputs() {
        List<Property<Point>> all = new ArrayList<>(essentials());
        Axis.VALUES.forEach(axis -> all.add(role(WORDS.phrase("role-of", names.letter(axis)), axis)));
        Axis.VALUES.forEach(axis -> all.add(Attributes.<Point>number(
                        Phrase.of("σ" + names.letter(axis)), Points.sigmaAttribute(axis), point -> small.positive())
                .onlyIf(point -> Points.role(point, axis) == Role.WEIGHTED)));
        earth.ifPresent(tied -> all.addAll(tied.inputs()));
        all.add(ModelProperties.<Point>of(document.notation(), ModelPackage.Literals.POINT__TURNING_POINT)
                .onlyIf(point -> point.getRoleX() == Role.UNUSED));
        all.add(Attributes.text(WORDS.phrase("note"), ModelPackage.Literals.TRACEABLE__NOTE));
        return all;
    }

    public List<Property<Point>> results() {
        List<Property<Point>> all = new ArrayList<>();
        Axis.VALUES.forEach(axis -> all.add(result(
                WORDS.phrase("adjusted", names.coordinate(axis)),
                axis,
                quantity(axis),
                found -> asStored(found).get(axis))));
        Axis.VALUES.forEach(axis -> all.add(result(
                Phrase.of("s" + names.letter(axis)),
                axis,
                small,
                found -> found.sigmas().get(axis))));
        all.add(result(
                WORDS.phrase("ellipse-a"),
                Axis.X,
                small,
                found -> found.ellipse().map(Ellipse::a).orElse(Double.NaN)));
        all.add(result(
                WORDS.phrase("ellipse-b"),
                Axis.X,
                small,
                found -> found.ellipse().map(Ellipse::b).orElse(Double.NaN)));
        Quantity azimuth =
                new Quantity(document.notation().axisUnit(), document.notation()::axisAzimuth, Decimals::parse);
        all.add(result(
                WORDS.phrase("ellipse-azimuth"),
                Axis.X,
                azimuth,
                found -> found.ellipse().map(Ellipse::azimuth).orElse(Double.NaN)));
        earth.ifPresent(tied -> all.addAll(tied.results()));
        return all;
    }

    private Quantity quantity(Axis axis) {
        return names.isDegrees(axis) ? earth.orElseThrow().degrees() : length;
    }

    private Triple asStored(PointResult found) {
        Snapshot solved = document.outcome().orElseThrow().result().network();
        return solved.frame()
                .earth()
                .map(tied -> tied.toStored(
                        found.coordinates(), EarthContext.geoidHeight(solved, found.index(), found.coordinates())))
                .orElse(found.coordinates());
    }

    private static Property<Point> role(Phrase label, Axis axis) {
        return Attributes.choice(label, Points.roleAttribute(axis), Role.VALUES, ModelProperties::word);
    }

    private Property<Point> result(Phrase label, Axis axis, Quantity quantity, ToDoubleFunction<PointResult> value) {
        return Attributes.<Point>computed(
                        label,
                        point -> document.outcome()
                                .flatMap(outcome -> outcome.of(point))
                                .map(value::applyAsDouble)
                                .orElse(Double.NaN),
                        point -> quantity)
                .with(Property.Trait.RESULT)
                .onlyIf(point -> Points.role(point, axis) != Role.UNUSED && Points.role(point, axis) != Role.FIXED);
    }
}
