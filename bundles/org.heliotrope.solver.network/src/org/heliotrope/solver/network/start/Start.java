package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.Messages;
import org.heliotrope.solver.network.diagnosis.Mobility;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.selection.Omission;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/**
 * The estimate from which the iteration begins.
 *
 * @param misfits the observations that miss the given coordinates by far
 */
public record Start(Estimate estimate, List<Finding> findings, List<Integer> misfits) {
    /** A misclosure of this many radians, or this share of the sight, may lead to a false minimum. */
    private static final double GROSS = 0.02;

    /** A height difference or a vector may miss by so many metres more. */
    private static final double GROSS_HEIGHT = 0.5;

    /** Completes the given coordinates, and sets aside the points that cannot be placed. */
    public static Start find(Selection selection, Progress progress, Result.Builder result) {
        Estimate estimate = placed(selection, progress, result);
        List<Integer> misfits = grossMisfits(selection, estimate);
        return misfits.isEmpty() || !hasApproximations(selection)
                ? new Start(estimate, List.of(), misfits)
                : withoutApproximations(selection, estimate, misfits, progress);
    }

    /** How many observations miss the given coordinates by far, or reach a point that cannot be placed. The selection is spent. */
    public static long misfitsAndUnplaced(Selection selection, Progress progress) {
        int before = selection.observations().length;
        return grossMisfits(selection, placed(selection, progress, Result.builder(selection.network())))
                        .size()
                + before
                - selection.observations().length;
    }

    private static Estimate placed(Selection selection, Progress progress, Result.Builder result) {
        Estimate estimate = given(selection, role -> true);
        Set<Integer> ambiguous = complete(selection, estimate, progress);
        new Mobility(
                        selection,
                        estimate,
                        Completion.incomplete(selection, estimate, Selection.PLAN)
                                .filter(p -> !ambiguous.contains(p)),
                        Selection.PLAN,
                        Map.of())
                .addTo(result);
        Completion.incomplete(selection, estimate, Selection.PLAN)
                .boxed()
                .toList()
                .forEach(p -> selection.setAside(
                        p, Selection.PLAN, ambiguous.contains(p) ? Omission.AMBIGUOUS : Omission.NO_STARTING_POSITION));
        selection.prune();
        Completion.incomplete(selection, estimate, Selection.HEIGHT)
                .boxed()
                .toList()
                .forEach(p -> selection.setAside(p, Selection.HEIGHT, Omission.NO_STARTING_HEIGHT));
        selection.prune();
        orient(selection, estimate);
        return estimate;
    }

    private static boolean hasApproximations(Selection selection) {
        return !Arrays.equals(
                given(selection, role -> true).coordinates(),
                given(selection, role -> role != Role.UNKNOWN).coordinates());
    }

    private static Start withoutApproximations(
            Selection selection, Estimate estimate, List<Integer> misfits, Progress progress) {
        Estimate computed = given(selection, role -> role != Role.UNKNOWN);
        complete(selection, computed, progress);
        Arrays.setAll(
                computed.coordinates(),
                c -> Double.isNaN(computed.coordinates()[c]) ? estimate.coordinates()[c] : computed.coordinates()[c]);
        orient(selection, computed);
        return grossMisfits(selection, computed).size() < misfits.size()
                ? new Start(computed, List.of(Messages.CATALOG.info("start-replaced")), misfits)
                : new Start(estimate, List.of(), misfits);
    }

    private static Estimate given(Selection selection, Predicate<Role> trusted) {
        double[] coordinates = new double[3 * selection.pointCount()];
        for (int p = 0; p < selection.pointCount(); p++) {
            for (Axis axis : Selection.AXES) {
                boolean usable = selection.takesPart(p, axis)
                        && trusted.test(selection.point(p).role(axis));
                coordinates[Topology.component(p, axis)] =
                        usable ? selection.point(p).coordinates().get(axis) : Double.NaN;
            }
        }
        for (int index : selection.observations()) {
            ObservationData observation = selection.observation(index);
            for (Axis axis : observation.type().isCoordinate() ? Selection.AXES : List.<Axis>of()) {
                int component = Topology.component(selection.topology().from(index), axis);
                if (observation.type() == ObservationType.coordinate(axis) && Double.isNaN(coordinates[component])) {
                    coordinates[component] = observation.value();
                }
            }
        }
        return new Estimate(
                coordinates,
                new double[selection.topology().setCount()],
                new double[selection.parameters().all().size()]);
    }

    private static Set<Integer> complete(Selection selection, Estimate estimate, Progress progress) {
        if (selection.isPlanned()) {
            // Heights do not change the precision of a planned levelling net, so it may go without them.
            boolean spatial = Arrays.stream(selection.observations())
                    .anyMatch(i -> selection.observation(i).type().isSpatial());
            Completion.incomplete(selection, estimate, spatial ? List.of() : Selection.HEIGHT)
                    .forEach(p -> estimate.coordinates()[Topology.component(p, Axis.Z)] = 0);
        }
        if (selection.isPlanned()
                || Completion.incomplete(selection, estimate, Selection.AXES)
                        .findAny()
                        .isEmpty()) {
            return Set.of();
        }
        Completion completion = new Completion(selection, estimate, progress);
        completion.run();
        return completion.ambiguous;
    }

    private static void orient(Selection selection, Estimate estimate) {
        EquationContext context = new EquationContext(selection, estimate);
        Map<Integer, List<Double>> misclosures = new HashMap<>();
        for (int index : selection.observations()) {
            if (selection.topology().set(index) >= 0) {
                misclosures
                        .computeIfAbsent(selection.topology().set(index), set -> new ArrayList<>())
                        .add(context.misclosure(index));
            }
        }
        misclosures.forEach((set, angles) -> estimate.orientations()[set] += Medians.ofAngles(angles));
    }

    private static List<Integer> grossMisfits(Selection selection, Estimate estimate) {
        return EquationContext.select(selection, estimate, (context, index) -> {
            double misclosure = Math.abs(context.misclosure(index));
            double length = context.sightLength();
            ObservationData given = selection.observation(index);
            if (Double.isNaN(length)) {
                return !given.type().isCoordinate() && misclosure > GROSS * Math.abs(given.value()) + GROSS_HEIGHT;
            }
            return length == 0 || misclosure > GROSS * (given.type().isAngular() ? 1 : length);
        });
    }
}
