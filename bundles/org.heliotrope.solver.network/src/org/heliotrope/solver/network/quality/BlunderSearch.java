package org.heliotrope.solver.network.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.selection.Reweighting;
import org.heliotrope.solver.network.selection.Selection;

/** Weights blunders down, by Baarda's data snooping or by Huber's estimator. The network itself is not changed. */
public final class BlunderSearch {
    private static final double HUBER_BOUND = 1.5;
    private static final int HUBER_ROUNDS = 40;

    /** Past this share of the redundancy, the weights or the model are at fault and not single observations. */
    private static final double MOST_REJECTED = 0.25;

    /** For each rejected observation, those that would have explained the misfit as well. */
    final Map<Integer, List<Integer>> rivals = new HashMap<>();

    private final Supplier<Iteration.Outcome> rerun;
    private final Progress progress;

    /** @param rerun adjusts again with the present weights */
    public BlunderSearch(Supplier<Iteration.Outcome> rerun, Progress progress) {
        this.rerun = rerun;
        this.progress = progress;
    }

    /** Each round rejects the worst observation of each neighbourhood, and takes back any that the others now agree with. */
    public Evaluation snoop(Evaluation first) {
        Reweighting weights = first.design.selection().reweighting();
        Set<Integer> takenBack = new HashSet<>();
        Evaluation now = first;
        while (true) {
            List<ObservationResult> suspects = now.suspects();
            boolean mayGoOn = !suspects.isEmpty()
                    && weights.rejected().size() < Math.max(1, MOST_REJECTED * first.statistics.degreesOfFreedom())
                    && now.control
                            .culprit(suspects.get(0).w())
                            .filter(test ->
                                    test.gain() > Math.pow(suspects.get(0).w(), 2) + 3 * Suspects.TIE)
                            .isEmpty();
            Statistics statistics = now.statistics;
            List<ObservationResult> changed = mayGoOn
                    ? localWorst(now, suspects)
                    : now.observations.stream()
                            .filter(tested -> weights.isRejected(tested.index())
                                    && !statistics.rejects(tested.w())
                                    && takenBack.add(tested.index()))
                            .toList();
            if (changed.isEmpty()) {
                return now;
            }
            for (ObservationResult tested : changed) {
                if (mayGoOn) {
                    rivals.put(tested.index(), Suspects.rivals(now.design.selection(), tested, suspects));
                    weights.reject(tested.index());
                } else {
                    weights.inflate(tested.index(), 1);
                }
            }
            now = new Evaluation(now.design, now.estimate, rerun.get(), progress);
        }
    }

    /** The bound is on each residual over its own standard deviation, so that a weakly checked observation cannot hide its error. */
    public Evaluation huber(Evaluation first) {
        DesignMatrix design = first.design;
        Reweighting weights = design.selection().reweighting();
        Iteration.Outcome outcome;
        double change;
        int round = 0;
        do {
            change = 0;
            double[] residuals = design.misclosures(first.estimate);
            for (int row = 0; row < residuals.length; row++) {
                ObservationResult tested = first.observations.get(row);
                double factor = Double.isNaN(tested.w())
                        ? 1
                        : Math.max(
                                1,
                                Math.min(
                                        1e8,
                                        Math.abs(residuals[row])
                                                / (HUBER_BOUND
                                                        * tested.sigma()
                                                        * Math.sqrt(Math.max(0.05, tested.redundancy())))));
                change = Math.max(change, Math.abs(factor / weights.inflation(tested.index()) - 1));
                weights.inflate(tested.index(), factor);
            }
            outcome = rerun.get();
        } while (change > 0.01 && ++round < HUBER_ROUNDS);
        return new Evaluation(design, first.estimate, outcome, progress);
    }

    /** A blunder makes its neighbours fail too, and a gross one smears far. */
    private static List<ObservationResult> localWorst(Evaluation now, List<ObservationResult> suspects) {
        Selection selection = now.design.selection();
        BitSet disturbed = new BitSet();
        List<ObservationResult> worst = new ArrayList<>();
        for (ObservationResult suspect : suspects) {
            int[] points = selection.topology().points(suspect.index()).toArray();
            if (Math.abs(suspect.w()) > Math.abs(suspects.get(0).w()) / 2
                    && Arrays.stream(points).noneMatch(disturbed::get)
                    && worst.stream().noneMatch(other -> Suspects.areEqual(other, suspect))) {
                worst.add(suspect);
            }
            Arrays.stream(points).forEach(disturbed::set);
        }
        return worst;
    }
}
