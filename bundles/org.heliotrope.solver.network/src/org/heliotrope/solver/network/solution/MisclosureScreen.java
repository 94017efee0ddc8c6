package org.heliotrope.solver.network.solution;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.SettingsData;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.reliability.Reliability;
import org.heliotrope.solver.network.selection.Selection;

/**
 * Finds an observation that misses by more than the settings allow. That it misses at the start proves little: a poor
 * start makes good observations miss, and a start built on a blunder makes only them miss. So the net first settles
 * under Huber's weights, and then the w test of the equations linearised there says which observation is to blame.
 */
public final class MisclosureScreen {
    /** Misclosures beyond this many standard deviations pull with a constant force. */
    private static final double HUBER_BOUND = 2;
    /** Keeps suspects strong enough that a point which only they hold does not look undetermined. */
    private static final double LEAST_FACTOR = 1e-4;
    /** Reweighting creeps, and a step of this share of the limit is near enough to linearise. */
    private static final double SETTLED = 1e-3;

    private final DesignMatrix design;
    private final Selection selection;
    private final Iteration iteration;
    private final SettingsData settings;

    public MisclosureScreen(DesignMatrix design, Iteration iteration) {
        this.design = design;
        this.iteration = iteration;
        selection = design.selection();
        settings = selection.network().settings();
    }

    /** The indices of the observations that miss the limit at an estimate. */
    public List<Integer> suspects(Estimate estimate) {
        return Double.isInfinite(settings.misclosureLimit())
                ? List.of()
                : EquationContext.select(
                        selection,
                        estimate,
                        (context, index) -> exceedsLimit(context, index, context.misclosure(index)));
    }

    /** Moves the estimate to where the majority of the observations put it. */
    public Iteration.Outcome settle(Estimate estimate) {
        return iteration.run(estimate, this::rowFactors, shift -> shift < SETTLED * settings.misclosureLimit());
    }

    /**
     * The observation whose estimated error is largest against its precision and exceeds the limit, with any that would
     * explain the misfit equally well; none if there is no such observation.
     *
     * @param start the estimate with the user's approximate coordinates, which may settle a tie
     */
    public List<Integer> culprits(Estimate estimate, Estimate start, Progress progress) {
        List<Integer> suspects = suspects(estimate);
        if (suspects.isEmpty()) {
            return suspects;
        }
        Iteration.Linearised linear = iteration.linearised(estimate);
        Statistics statistics = new Statistics(settings, design.rowCount(), 0, 0, Double.NaN);
        List<ObservationResult> tested = new Reliability(design, linear.cofactors(), statistics, linear.residuals())
                .results(progress).stream()
                        .filter(observation -> !Double.isNaN(observation.w()))
                        .sorted(Comparator.comparingDouble(observation -> -Math.abs(observation.w())))
                        .toList();
        EquationContext context = new EquationContext(selection, estimate);
        Set<Integer> missing = new HashSet<>(suspects);
        Optional<ObservationResult> worst = tested.stream()
                .filter(observation -> observation == tested.get(0) || missing.contains(observation.index()))
                .filter(observation -> {
                    context.misclosure(observation.index());
                    return exceedsLimit(
                            context,
                            observation.index(),
                            observation.w() * observation.mdb() / statistics.nonCentrality());
                })
                .findFirst();
        double square =
                worst.map(observation -> observation.w() * observation.w()).orElse(Double.NaN);
        List<Integer> tied = tested.stream()
                .filter(observation ->
                        Math.abs(observation.w() * observation.w() - square) < Reliability.TIE + 1e-6 * square)
                .map(ObservationResult::index)
                .toList();
        EquationContext atStart = new EquationContext(selection, start);
        List<Integer> missedAtStart = tied.stream()
                .filter(index -> exceedsLimit(atStart, index, atStart.misclosure(index)))
                .toList();
        return missedAtStart.size() == 1 && tied.stream().allMatch(index -> isGiven(index, start))
                ? missedAtStart
                : tied;
    }

    private boolean isGiven(int index, Estimate start) {
        ObservationData observation = selection.observation(index);
        return observation.points().stream()
                .mapToInt(selection.network()::indexOf)
                .allMatch(point -> Selection.AXES.stream()
                        .filter(observation.type()::dependsOn)
                        .allMatch(axis ->
                                selection.point(point).coordinates().get(axis) == start.coordinate(point, axis)));
    }

    private double[] rowFactors(Estimate estimate) {
        double[] factors = design.misclosures(estimate);
        Arrays.setAll(factors, row -> {
            double weight =
                    HUBER_BOUND * selection.observation(design.observation(row)).sigma() / Math.abs(factors[row]);
            return Math.min(1, Math.max(LEAST_FACTOR, Math.sqrt(weight)));
        });
        return factors;
    }

    /** An angle misses by its sideways offset at the target. The context must stand at the observation. */
    private boolean exceedsLimit(EquationContext context, int index, double error) {
        ObservationData observation = selection.observation(index);
        double metres = Math.abs(error);
        if (observation.type().isAngular()) {
            metres *= context.sightLength() * Math.min(1, settings.misclosureAngleSigma() / observation.sigma());
        }
        return metres > settings.misclosureLimit();
    }
}
