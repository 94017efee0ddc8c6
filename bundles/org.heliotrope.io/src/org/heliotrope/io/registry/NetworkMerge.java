package org.heliotrope.io.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.Axis;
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
    private static final Catalog MESSAGES = new Catalog(NetworkMerge.class);

    /** Approximate coordinates that differ by more metres than this may belong to different points. */
    private static final double ROUGHEST_APPROXIMATION = 1;

    private NetworkMerge() {}

    /**
     * Moves the points, instruments and observations of {@code added} into {@code target}, whose settings stay.
     *
     * @throws InputException if the frames differ; then nothing has changed
     */
    public static List<Finding> merge(Network added, Network target) throws InputException {
        Origin origin = new Origin(Objects.toString(added.getFile(), ""), 0);
        if (target.getPoints().isEmpty() && target.getGroups().isEmpty()) {
            target.getSettings().setRefraction(added.getSettings().getRefraction());
            target.setFrame(added.getFrame());
        } else if (!EcoreUtil.equals(added.getFrame(), target.getFrame())) {
            throw new InputException(
                    "frames-differ", origin, MESSAGES.phrase("frames-differ").english());
        }
        mergeInstruments(added, target);
        Map<String, Point> existing = new HashMap<>();
        target.getPoints().forEach(point -> existing.putIfAbsent(point.getName(), point));
        List<Point> fresh = new ArrayList<>();
        List<String> clashes = new ArrayList<>();
        for (Point point : added.getPoints()) {
            Point twin = existing.get(point.getName());
            if (twin == null) {
                fresh.add(point);
            } else if (!complete(twin, point)) {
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
        return clashes.isEmpty()
                ? List.of()
                : List.of(MESSAGES.warning("point-clash", clashes)
                        .aboutPoints(clashes)
                        .at(origin));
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
            boolean twinIsControl = isControl(twin, axis) && !isControl(point, axis);
            boolean comparable = isControl(twin, axis) && isControl(point, axis);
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
