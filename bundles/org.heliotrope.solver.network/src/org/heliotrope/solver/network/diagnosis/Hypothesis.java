package org.heliotrope.solver.network.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.network.text.Messages;

/**
 * A mistake that would explain why observations miss by far.
 *
 * @param mended the network as it would be without it
 */
record Hypothesis(
        String key, List<Object> arguments, List<String> points, Supplier<Snapshot> mended, Consumer<Edit> fix) {
    private static final double FOOT = LengthUnit.FOOT.metres();

    /** Those that concern all angles or all lengths. */
    static List<Hypothesis> ofWholeNet(Snapshot network) {
        Predicate<ObservationType> isLength = type -> !type.isAngular() && !type.isCoordinate();
        return List.of(
                new Hypothesis(
                        "sense-reversed",
                        List.of(),
                        List.of(),
                        () -> scaled(network, ObservationType::isHorizontalAngle, -1),
                        edit -> edit.set(
                                edit.network().getFrame(),
                                ModelPackage.Literals.FRAME__ANGLE_SENSE,
                                AngleSense.values()[
                                        1 - network.frame().angleSense().ordinal()])),
                swapped(network, "axes-swapped", point -> true),
                wrongUnit(network, "angle-unit.gon", ObservationType::isAngular, 0.9),
                wrongUnit(network, "angle-unit.degrees", ObservationType::isAngular, 1 / 0.9),
                wrongUnit(network, "length-unit.feet", isLength, FOOT),
                wrongUnit(network, "length-unit.metres", isLength, 1 / FOOT),
                swapped(network, "axes-swapped.control", point -> point.roleX() != Role.UNKNOWN));
    }

    static Hypothesis swapped(Snapshot network, String key, Predicate<PointData> which) {
        List<String> names =
                network.points().stream().filter(which).map(PointData::name).toList();
        Set<String> chosen = Set.copyOf(names);
        return new Hypothesis(
                key,
                List.of(names),
                names.size() == network.points().size() ? List.of() : names,
                () -> network.with(
                        network.points().stream()
                                .map(point -> which.test(point)
                                        ? point.at(new Triple(
                                                point.coordinates().y(),
                                                point.coordinates().x(),
                                                point.coordinates().z()))
                                        : point)
                                .toList(),
                        network.observations()),
                edit -> edit.network().getPoints().stream()
                        .filter(point -> chosen.contains(point.getName()))
                        .forEach(point -> PointEdits.swap(edit, point, Points::coordinateAttribute)));
    }

    /** Some observations of a point were really made to or from another place. */
    static Hypothesis twoPlaces(Snapshot network, int point, List<Integer> elsewhere) {
        PointData first = network.points().get(point);
        String name = Networks.freeName(first.name(), taken -> network.indexOf(taken) >= 0);
        UnaryOperator<String> renamed = end -> end.equals(first.name()) ? name : end;
        UnaryOperator<Role> role = given -> given == Role.UNUSED ? given : Role.UNKNOWN;
        PointData second = new PointData(
                name,
                Triple.NONE,
                role.apply(first.roleX()),
                role.apply(first.roleY()),
                role.apply(first.roleZ()),
                Triple.NONE,
                first.geoidHeight(),
                0,
                0,
                Origin.NONE);
        return new Hypothesis(
                "one-name-two-points",
                List.of(
                        first.name(),
                        elsewhere.stream()
                                .map(index -> network.observations().get(index).label())
                                .toList(),
                        name),
                List.of(first.name()),
                () -> {
                    List<ObservationData> observations = new ArrayList<>(network.observations());
                    elsewhere.forEach(
                            index -> observations.set(index, changed(observations.get(index), renamed, 1, 1)));
                    return network.with(
                            Stream.concat(network.points().stream(), Stream.of(second))
                                    .toList(),
                            observations);
                },
                edit -> {
                    Point added = Networks.point(name);
                    Axis.VALUES.forEach(axis -> added.eSet(Points.roleAttribute(axis), second.role(axis)));
                    edit.add(edit.network().getPoints(), added);
                    ObservationEdits.readings(edit, network, elsewhere)
                            .forEach(observation -> ObservationEdits.renameEnds(edit, observation, renamed));
                });
    }

    Finding finding(Severity severity) {
        return Messages.CATALOG
                .finding(severity, key, arguments.toArray())
                .aboutPoints(points)
                .withFix(Messages.CATALOG.phrase("fix." + key, arguments.toArray()), fix);
    }

    private static ObservationData changed(
            ObservationData given, UnaryOperator<String> names, double ofValue, double ofHeights) {
        return new ObservationData(
                given.type(),
                names.apply(given.from()),
                names.apply(given.to()),
                names.apply(given.backsight()),
                ofValue * given.value(),
                given.sigma(),
                ofHeights * given.instrumentHeight(),
                ofHeights * given.targetHeight(),
                given.routeLength(),
                given.set(),
                given.enabled(),
                given.fixed(),
                given.surface(),
                given.group(),
                given.line());
    }

    private static Hypothesis wrongUnit(Snapshot network, String key, Predicate<ObservationType> which, double factor) {
        return new Hypothesis(
                key,
                List.of(),
                List.of(),
                () -> scaled(network, which, factor),
                edit -> edit.network().getGroups().forEach(group -> scale(edit, group, which, factor)));
    }

    /** Heights of instrument and target were booked in the unit of the lengths, whichever reading they stand beside. */
    private static void scale(Edit edit, ObservationGroup group, Predicate<ObservationType> which, double factor) {
        boolean ofLengths = which.test(ObservationType.DISTANCE);
        for (Observation observation : group.getObservations()) {
            if (which.test(ObservationType.of(observation))) {
                scale(edit, observation, ModelPackage.Literals.OBSERVATION__VALUE, factor);
            }
            if (ofLengths && observation instanceof Sight) {
                scale(edit, observation, ModelPackage.Literals.SIGHT__INSTRUMENT_HEIGHT, factor);
                scale(edit, observation, ModelPackage.Literals.SIGHT__TARGET_HEIGHT, factor);
            }
        }
        if (ofLengths && group instanceof Setup setup) {
            scale(edit, setup, ModelPackage.Literals.SETUP__INSTRUMENT_HEIGHT, factor);
            setup.getTargets().forEach(target -> scale(edit, target, ModelPackage.Literals.TARGET__HEIGHT, factor));
        }
    }

    private static void scale(Edit edit, EObject owner, EAttribute attribute, double factor) {
        if (owner.eIsSet(attribute)) {
            edit.set(owner, attribute, factor * (Double) owner.eGet(attribute));
        }
    }

    private static Snapshot scaled(Snapshot network, Predicate<ObservationType> which, double factor) {
        double ofHeights = which.test(ObservationType.DISTANCE) ? factor : 1;
        List<ObservationData> observations = new ArrayList<>();
        for (ObservationData given : network.observations()) {
            observations.add(
                    changed(given, UnaryOperator.identity(), which.test(given.type()) ? factor : 1, ofHeights));
        }
        return network.with(network.points(), observations);
    }
}
