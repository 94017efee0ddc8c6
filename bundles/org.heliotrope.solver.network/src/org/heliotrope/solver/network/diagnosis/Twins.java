package org.heliotrope.solver.network.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.text.FindingCode;
import org.heliotrope.model.text.Notation;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;
import org.heliotrope.solver.network.text.Code;
import org.heliotrope.solver.network.text.Messages;

/** Finds two points at one place. A mistyped name makes a new point that contradicts nothing, so this is all that shows it. */
final class Twins {
    /** Marks nearer to each other than this are hardly two. */
    private static final double SAME_PLACE = 0.03;

    private static final int MOST_NAMED = 10;
    private static final int MOST_COMPARED = 50;

    private final Selection selection;
    private final Estimate estimate;

    private Twins(Selection selection, Estimate estimate) {
        this.selection = selection;
        this.estimate = estimate;
    }

    /** @param count of the points that the user's net has; a trial may have more */
    static List<Finding> of(Selection selection, Estimate estimate, int count) {
        return new Twins(selection, estimate).among(count);
    }

    private List<Finding> among(int count) {
        List<Integer> points = IntStream.range(0, count)
                .filter(selection::hasPosition)
                .boxed()
                .sorted(Comparator.comparingDouble(this::along))
                .toList();
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < points.size() && findings.size() < MOST_NAMED; i++) {
            for (int j = i + 1;
                    j < Math.min(points.size(), i + MOST_COMPARED)
                            && along(points.get(j)) - along(points.get(i)) < 2 * SAME_PLACE;
                    j++) {
                int a = Math.min(points.get(i), points.get(j));
                int b = Math.max(points.get(i), points.get(j));
                if (apart(a, b) < SAME_PLACE
                        && !areAtTwoHeights(a, b)
                        && !stem(a).equals(stem(b))
                        && !areJoined(a, b)) {
                    findings.add(finding(a, b));
                }
            }
        }
        return findings;
    }

    /** A slanting line, on which the points of a grid do not fall together. */
    private double along(int point) {
        return estimate.coordinate(point, Axis.X) + estimate.coordinate(point, Axis.Y) / Math.E;
    }

    private double apart(int a, int b) {
        return Math.hypot(
                estimate.coordinate(a, Axis.X) - estimate.coordinate(b, Axis.X),
                estimate.coordinate(a, Axis.Y) - estimate.coordinate(b, Axis.Y));
    }

    private boolean areAtTwoHeights(int a, int b) {
        return selection.takesPart(a, Axis.Z)
                && selection.takesPart(b, Axis.Z)
                && Math.abs(estimate.coordinate(a, Axis.Z) - estimate.coordinate(b, Axis.Z)) > SAME_PLACE;
    }

    /** "P" and "P (2)" are kept apart on purpose. */
    private String stem(int point) {
        return selection.point(point).name().replaceFirst(" \\(\\d+\\)$", "");
    }

    private boolean areJoined(int a, int b) {
        return observationsAt(a)
                .anyMatch(index -> selection.topology().from(index) == b
                        || selection.topology().from(index) == a && touches(index, b));
    }

    private IntStream observationsAt(int point) {
        return Arrays.stream(selection.observations()).filter(index -> touches(index, point));
    }

    private boolean touches(int index, int point) {
        Topology topology = selection.topology();
        return topology.from(index) == point || topology.to(index) == point || topology.backsight(index) == point;
    }

    /** Control keeps its name; otherwise the point with more observations does, or the earlier one. */
    private Finding finding(int a, int b) {
        boolean isGivenA = selection.point(a).roleX() != Role.UNKNOWN;
        boolean isGivenB = selection.point(b).roleX() != Role.UNKNOWN;
        boolean keepsA = isGivenA == isGivenB
                ? observationsAt(a).count() >= observationsAt(b).count()
                : isGivenA;
        String kept = selection.point(keepsA ? a : b).name();
        PointData other = selection.point(keepsA ? b : a);
        Notation notation = Notation.of(selection.network().settings());
        String gap =
                notation.smallLength(apart(a, b)) + " " + notation.lengthUnit().smallSymbol();
        boolean isAlike = Spelling.distance(kept, other.name()) < 2 && !Spelling.areCounted(kept, other.name());
        FindingCode wording = isAlike ? Code.TWO_NAMES_ONE_POINT.worded("alike") : Code.TWO_NAMES_ONE_POINT;
        return wording.warning(kept, other.name(), gap)
                .aboutPoints(List.of(kept, other.name()))
                .at(other.origin())
                .withFix(Messages.CATALOG.phrase("fix.merge", kept), edit -> {
                    ObservationEdits.renameEverywhere(edit, other.name(), kept);
                    edit.removeIf(
                            edit.network().getPoints(), point -> point.getName().equals(other.name()));
                });
    }
}
