package org.heliotrope.io.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Original;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.Source;
import org.heliotrope.model.access.Instruments;
import org.heliotrope.model.access.PlainNames;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.history.Sources;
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
        Optional<Source> source = Sources.find(added, origin.file());
        mergeSources(added, target);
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
        if (target.getBackdrop() == null) {
            target.setBackdrop(added.getBackdrop());
        }
        target.setChecksum(null);
        if (!clashes.isEmpty()) {
            findings.add(MESSAGES.warning("point-clash", clashes)
                    .aboutPoints(clashes)
                    .at(origin));
        }
        source.ifPresent(own -> Sources.addNotices(own, findings));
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
        boolean takesPosition = twin.isSetX() && (!point.isSetX() || rank(twin, Axis.X) > rank(point, Axis.X));
        boolean takesHeight = twin.isSetZ() && (!point.isSetZ() || rank(twin, Axis.Z) > rank(point, Axis.Z));
        followSources(point, twin, takesPosition, takesHeight);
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
                    adopt(point, twin, attribute);
                } else if (twin.eIsSet(attribute) && comparable) {
                    agree &= twin.eGet(attribute).equals(point.eGet(attribute));
                }
            }
        }
        for (EAttribute attribute : ModelPackage.Literals.POINT.getEAllAttributes()) {
            if (twin.eIsSet(attribute)
                    && !point.eIsSet(attribute)
                    && attribute != ModelPackage.Literals.POINT__HEIGHT_SOURCE) {
                adopt(point, twin, attribute);
            }
        }
        return agree;
    }

    private static void adopt(Point point, Point twin, EAttribute attribute) {
        point.eSet(attribute, twin.eGet(attribute));
        point.getOriginals().removeIf(original -> original.getAttribute().equals(attribute.getName()));
        for (Original original : twin.getOriginals()) {
            if (original.getAttribute().equals(attribute.getName())) {
                point.getOriginals().add(EcoreUtil.copy(original));
            }
        }
    }

    /** A point's source is the file that gave its coordinates, so that a new import of that file can replace them. */
    private static void followSources(Point point, Point twin, boolean takesPosition, boolean takesHeight) {
        Point ofHeight = takesHeight ? twin : point;
        String heightSource = ofHeight.getHeightSource() == null ? ofHeight.getSource() : ofHeight.getHeightSource();
        if (takesPosition || takesHeight && !point.isSetX()) {
            point.setSource(twin.getSource());
            point.setLine(twin.getLine());
        }
        point.setHeightSource(
                ofHeight.isSetZ() && !Objects.equals(heightSource, point.getSource()) ? heightSource : null);
    }

    /** Two files of one name are told apart by a number. */
    private static void mergeSources(Network added, Network target) {
        Map<String, String> renamed = new HashMap<>();
        for (Source source : List.copyOf(added.getSources())) {
            String name = PlainNames.free(
                    source.getName(), taken -> Sources.find(target, taken).isPresent());
            renamed.putIfAbsent(source.getName(), name);
            source.setName(name);
            source.setPartOf(renamed.getOrDefault(source.getPartOf(), source.getPartOf()));
            target.getSources().add(source);
        }
        added.getGroups().forEach(group -> group.setSource(renamed.getOrDefault(group.getSource(), group.getSource())));
        for (Point point : added.getPoints()) {
            point.setSource(renamed.getOrDefault(point.getSource(), point.getSource()));
            point.setHeightSource(renamed.getOrDefault(point.getHeightSource(), point.getHeightSource()));
        }
        target.getAcceptances().addAll(List.copyOf(added.getAcceptances()));
    }

    private static int rank(Point point, Axis axis) {
        if (!isControl(point, axis)) {
            return 0;
        }
        return Points.role(point, axis) == Role.DATUM ? 1 : 2;
    }

    private static boolean isControl(Point point, Axis axis) {
        return Points.role(point, axis) != Role.UNUSED && Points.role(point, axis) != Role.UNKNOWN;
    }

    private static void mergeInstruments(Network added, Network target) {
        Map<String, String> renamed = Instruments.adopt(added.getInstruments(), target, target.getInstruments()::add);
        added.getGroups()
                .forEach(group ->
                        group.setInstrument(renamed.getOrDefault(group.getInstrument(), group.getInstrument())));
    }
}
