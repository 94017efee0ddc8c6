package org.heliotrope.solver.network.datum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.Defect;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.text.Code;

/** Says how a free net was placed, and what is doubtful about that. */
public final class DatumAssessment {
    /** A datum point that shifts by this share of the net's extent is more likely mistyped than approximate. */
    private static final double LARGE_SHIFT = 0.01;

    private DatumAssessment() {}

    public static List<Finding> of(Selection selection, Defect defect, Estimate estimate) {
        if (defect.size() == 0) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        List<String> datum = datumPoints(selection, (point, axis) -> true);
        findings.add(Code.FREE_NETWORK.info(defect.size(), datum).aboutPoints(datum));
        List<String> unplaced = datumPoints(
                selection,
                (point, axis) -> axis != Axis.Z
                        && Double.isNaN(selection.point(point).coordinates().get(axis)));
        List<String> unlevelled = datumPoints(
                selection,
                (point, axis) -> axis == Axis.Z
                        && Double.isNaN(selection.point(point).coordinates().z()));
        List<String> approximate =
                datumPoints(selection, (point, axis) -> selection.point(point).role(axis) != Role.DATUM);
        if (!unplaced.isEmpty()) {
            findings.add(Code.DATUM_ASSUMED.warning(unplaced).aboutPoints(unplaced));
        } else if (!unlevelled.isEmpty()) {
            boolean isOnEarth = selection.network().frame().earth().isPresent();
            findings.add(Code.DATUM_ASSUMED
                    .worded(isOnEarth ? "heights-on-earth" : "heights")
                    .warning(unlevelled)
                    .aboutPoints(unlevelled));
        } else if (!approximate.isEmpty()) {
            findings.add(Code.DATUM_ASSUMED
                    .worded("approximate-heights")
                    .warning(approximate)
                    .aboutPoints(approximate));
        }
        double limit = Math.max(1, LARGE_SHIFT * extent(selection, estimate));
        List<String> shifted = datumPoints(
                selection,
                (point, axis) ->
                        Math.abs(selection.point(point).coordinates().get(axis) - estimate.coordinate(point, axis))
                                > limit);
        if (!shifted.isEmpty()) {
            findings.add(Code.DATUM_SHIFT_LARGE.warning(shifted).aboutPoints(shifted));
        }
        if (defect.partCount() > 1) {
            findings.add(Code.FREE_PARTS.warning(defect.partCount()));
        }
        if (!defect.keepsShape(estimate)) {
            findings.add(Code.NET_NOT_RIGID.warning());
        }
        return findings;
    }

    private static List<String> datumPoints(Selection selection, BiPredicate<Integer, Axis> condition) {
        return IntStream.range(0, selection.pointCount())
                .filter(point -> Selection.AXES.stream()
                        .anyMatch(axis -> selection.takesPart(point, axis)
                                && selection.isDatum(point, axis)
                                && condition.test(point, axis)))
                .mapToObj(point -> selection.point(point).name())
                .toList();
    }

    private static double extent(Selection selection, Estimate estimate) {
        return Selection.AXES.stream()
                .map(axis -> IntStream.range(0, selection.pointCount())
                        .filter(point -> selection.isUnknown(point, axis))
                        .mapToDouble(point -> estimate.coordinate(point, axis))
                        .summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElse(0);
    }
}
