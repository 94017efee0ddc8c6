package org.heliotrope.io.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.text.Catalog;

/** Adds one network to another. Points of the same name are the same point. */
public final class NetworkMerge {
    static final Catalog MESSAGES = new Catalog(NetworkMerge.class);

    /** Approximate coordinates that differ by more metres than this may belong to different points. */
    private static final double ROUGHEST_APPROXIMATION = 1;

    private NetworkMerge() {}

    /**
     * Moves the points, instruments and observations of {@code added} into {@code target}, whose settings stay once it has observations.
     *
     * @throws InputException if the frames differ; then nothing has changed
     */
    public static List<Finding> merge(Network added, Network target) throws InputException {
        Origin origin = new Origin(Objects.toString(added.getFile(), ""), 0);
        List<Finding> findings = new ArrayList<>(FrameMerge.unify(added, target, origin));
        if (target.getGroups().isEmpty()) {
            ModelPackage.Literals.SETTINGS.getEAttributes().stream()
                    .filter(setting -> added.getSettings().eIsSet(setting)
                            && !target.getSettings().eIsSet(setting))
                    .forEach(setting -> target.getSettings()
                            .eSet(setting, added.getSettings().eGet(setting)));
        }
        mergeInstruments(added, target);
        Set<Point> released = new HashSet<>();
        Set<String> anchors = new LinkedHashSet<>();
        Axis.VALUES.forEach(axis -> {
            anchors.addAll(yieldDatum(added, target, axis, released));
            anchors.addAll(yieldDatum(target, added, axis, released));
        });
        if (released.stream().anyMatch(point -> point.isSetX() || point.isSetZ())) {
            findings.add(MESSAGES.info("datum-replaced", anchors)
                    .aboutPoints(anchors)
                    .at(origin));
        }
        Map<String, Point> existing = new HashMap<>();
        target.getPoints().forEach(point -> existing.putIfAbsent(point.getName(), point));
        List<Point> fresh = new ArrayList<>();
        List<String> clashes = new ArrayList<>();
        for (Point point : added.getPoints()) {
            Point twin = existing.get(point.getName());
            if (twin == null) {
                fresh.add(point);
            } else if (!complete(twin, point) && !released.contains(twin) && !released.contains(point)) {
                clashes.add(point.getName());
            }
        }
        List<ObservationGroup> groups = List.copyOf(added.getGroups());
        added.getPoints().clear();
        added.getGroups().clear();
        target.getPoints().addAll(fresh);
        target.getGroups().addAll(groups);
        target.getEntries().addAll(List.copyOf(added.getEntries()));
        target.setChecksum(null);
        if (!clashes.isEmpty()) {
            findings.add(MESSAGES.warning("point-clash", clashes)
                    .aboutPoints(clashes)
                    .at(origin));
        }
        return findings;
    }

    /** A free net is free no longer once it shares a point with control, or has an assumed datum and shares a point with a given one. Returns those points. */
    private static List<String> yieldDatum(Network free, Network other, Axis axis, Set<Point> released) {
        List<Point> datum = free.getPoints().stream()
                .filter(point -> isControl(point, axis))
                .toList();
        if (datum.isEmpty() || datum.stream().anyMatch(point -> Points.role(point, axis) != Role.DATUM)) {
            return List.of();
        }
        boolean isAssumed = datum.stream().anyMatch(point -> Double.isNaN(Points.coordinate(point, axis)));
        Set<String> names = free.getPoints().stream().map(Point::getName).collect(Collectors.toSet());
        List<String> anchors = other.getPoints().stream()
                .filter(point -> names.contains(point.getName())
                        && isControl(point, axis)
                        && !Double.isNaN(Points.coordinate(point, axis))
                        && (isAssumed || Points.role(point, axis) != Role.DATUM))
                .map(Point::getName)
                .toList();
        if (!anchors.isEmpty()) {
            datum.forEach(point -> point.eSet(Points.roleAttribute(axis), Role.UNKNOWN));
            released.addAll(datum);
        }
        return anchors;
    }

    /** Fills in what a point lacks from its twin, and says whether the two agree in the rest. */
    private static boolean complete(Point point, Point twin) {
        boolean agree = true;
        for (Axis axis : Axis.VALUES) {
            List<EAttribute> attributes =
                    List.of(Points.coordinateAttribute(axis), Points.roleAttribute(axis), Points.sigmaAttribute(axis));
            agree &= !(Math.abs(Points.coordinate(point, axis) - Points.coordinate(twin, axis))
                    > ROUGHEST_APPROXIMATION);
            // Control outranks a point that the other file merely sights, whichever file comes first.
            boolean twinIsControl = rank(twin, axis) > rank(point, axis);
            boolean comparable = isControl(twin, axis) && rank(twin, axis) == rank(point, axis);
            for (EAttribute attribute : attributes) {
                if (twin.eIsSet(attribute) && (twinIsControl || !point.eIsSet(attribute))) {
                    point.eSet(attribute, twin.eGet(attribute));
                } else if (twin.eIsSet(attribute) && comparable) {
                    agree &= twin.eGet(attribute).equals(point.eGet(attribute));
                }
            }
        }
        return agree;
    }

    private static int rank(Point point, Axis axis) {
        return !isControl(point, axis) ? 0 : Points.role(point, axis) == Role.DATUM ? 1 : 2;
    }

    private static boolean isControl(Point point, Axis axis) {
        return Points.role(point, axis) != Role.UNUSED && Points.role(point, axis) != Role.UNKNOWN;
    }

    private static void mergeInstruments(Network added, Network target) {
        Map<String, String> renamed =
                Networks.adoptInstruments(added.getInstruments(), target, target.getInstruments()::add);
        added.getGroups()
                .forEach(group ->
                        group.setInstrument(renamed.getOrDefault(group.getInstrument(), group.getInstrument())));
    }
}
