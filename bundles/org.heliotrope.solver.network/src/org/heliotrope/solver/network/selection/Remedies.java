package org.heliotrope.solver.network.selection;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.network.text.Code;
import org.heliotrope.solver.network.text.Messages;

/** Gives a finding the fix that is plain from its code. */
public final class Remedies {
    private Remedies() {}

    public static Finding attach(Snapshot network, Finding finding) {
        return switch (Code.of(finding)) {
            case POINT_UNDECLARED ->
                finding.withFix(Messages.CATALOG.phrase("fix.declare"), edit -> {
                    finding.points().forEach(name -> edit.add(edit.network().getPoints(), Networks.point(name)));
                    involve(edit, finding.observations());
                });
            case POSITION_UNUSED, HEIGHT_UNUSED ->
                finding.withFix(
                        Messages.CATALOG.phrase("fix." + finding.code()),
                        edit -> involve(edit, finding.observations()));
            case NO_DATUM, NO_COORDINATES ->
                finding.withFix(Messages.CATALOG.phrase("fix.free-net"), Remedies::makeFree);
            case MISCLOSURE_TOO_LARGE, SAME_POINT, DISTANCE_NOT_POSITIVE ->
                finding.withFix(
                        Messages.CATALOG.phrase(
                                "fix.switch-off", finding.observations().size()),
                        edit -> ObservationEdits.switchOff(edit, network, finding.observations()));
            default -> finding;
        };
    }

    /** A coordinate that is needed becomes unknown; the given height of a fixed point becomes fixed too. */
    private static void involve(Edit edit, List<Integer> observations) {
        Map<String, Point> points = edit.network().getPoints().stream()
                .collect(Collectors.toMap(Point::getName, point -> point, (first, repeated) -> first));
        for (Observation observation : edit.observations(observations)) {
            for (String name : ObservationEdits.pointsOf(observation)) {
                Point point = points.get(name);
                if (point != null) {
                    involve(edit, observation, point);
                }
            }
        }
    }

    private static void involve(Edit edit, Observation observation, Point point) {
        for (Axis axis : Axis.VALUES) {
            if (ObservationEdits.dependsOn(observation, axis) && Points.role(point, axis) == Role.UNUSED) {
                boolean isControlHeight = axis == Axis.Z && point.isSetZ() && point.getRoleX() == Role.FIXED;
                edit.set(point, Points.roleAttribute(axis), isControlHeight ? Role.FIXED : Role.UNKNOWN);
            }
        }
    }

    private static void makeFree(Edit edit) {
        for (Point point : edit.network().getPoints()) {
            for (Axis axis : Axis.VALUES) {
                if (Points.role(point, axis) == Role.UNKNOWN) {
                    edit.set(point, Points.roleAttribute(axis), Role.DATUM);
                }
            }
        }
    }
}
