package org.heliotrope.io.gama;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.text.FindingCode;

/**
 * Lets control that has only a position, or only a height, take part in sights from 3D points: what it lacks is
 * adjusted. Gama leaves those sights out.
 */
final class PartialControl {
    private final Network network;
    private final Map<String, Point> points = new HashMap<>();
    private final Set<Point> lackingHeight = new LinkedHashSet<>();
    private final Set<Point> lackingPosition = new LinkedHashSet<>();
    private boolean hasHeightDatum;

    PartialControl(Network network) {
        this.network = network;
        for (Point point : network.getPoints()) {
            points.put(point.getName(), point);
            hasHeightDatum |= point.getRoleZ() == Role.FIXED || point.getRoleZ() == Role.DATUM;
        }
    }

    void complete(Consumer<Finding> findings) {
        for (ObservationGroup group : network.getGroups()) {
            for (Observation observation : group.getObservations()) {
                inspect(observation);
            }
        }
        for (Point point : lackingHeight) {
            // Where no height is held, those that the file gives say best how high the net lies.
            point.setRoleZ(point.isSetZ() && !hasHeightDatum ? Role.DATUM : Role.UNKNOWN);
        }
        for (Point point : lackingPosition) {
            point.setRoleX(Role.UNKNOWN);
            point.setRoleY(Role.UNKNOWN);
        }
        report(Code.CONTROL_COMPLETED.worded("height"), lackingHeight, findings);
        report(Code.CONTROL_COMPLETED.worded("position"), lackingPosition, findings);
    }

    private void inspect(Observation observation) {
        ObservationType type = ObservationType.of(observation);
        hasHeightDatum |= type == ObservationType.COORDINATE_Z;
        if (!type.isSpatial()) {
            return;
        }
        Point from = points.get(observation.getFrom());
        Point to = points.get(observation.getTo());
        if (from != null && to != null) {
            inspectEnd(from, to);
            inspectEnd(to, from);
        }
    }

    private void inspectEnd(Point point, Point other) {
        if (other.getRoleX() == Role.UNUSED || other.getRoleZ() == Role.UNUSED) {
            return;
        }
        if (point.getRoleX() == Role.FIXED && point.getRoleZ() == Role.UNUSED) {
            lackingHeight.add(point);
        } else if (point.getRoleZ() == Role.FIXED && point.getRoleX() == Role.UNUSED) {
            lackingPosition.add(point);
        }
    }

    private static void report(FindingCode code, Set<Point> completed, Consumer<Finding> findings) {
        List<String> names = completed.stream().map(Point::getName).toList();
        if (!names.isEmpty()) {
            findings.accept(code.info(names).aboutPoints(names));
        }
    }
}
