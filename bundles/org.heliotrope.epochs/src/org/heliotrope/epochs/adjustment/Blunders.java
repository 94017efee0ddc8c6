package org.heliotrope.epochs.adjustment;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.heliotrope.epochs.numbers.Tests;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;

/** Keeps a wrong observation from passing for a movement. */
final class Blunders {
    /** The chance that a clean epoch loses an observation as gross. */
    private static final double RISK = 0.001;

    /** The standard deviation of a normal variable over the median of its size. */
    private static final double SIGMA_PER_MEDIAN = 1.4826;

    /** A median tells about as much of the spread as a third of the values do by their squares. */
    private static final int MEDIAN_COST = 3;

    private Blunders() {}

    /** Whether the worst observation is beyond doubt by the given precision, and by the scatter of the others too. */
    static boolean hasGross(Result result) {
        Statistics statistics = result.statistics().orElseThrow();
        double[] sizes = result.observations().stream()
                .mapToDouble(tested -> Math.abs(tested.w()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        int freedom = statistics.degreesOfFreedom();
        if (sizes.length == 0 || freedom < 2) {
            return false;
        }
        double worst = sizes[sizes.length - 1];
        double ofOthers = Math.sqrt(Math.max(0, statistics.sumOfSquares() - worst * worst) / (freedom - 1));
        // Several blunders hide each other in the sum of squares, but not in the median.
        double ofMedian = SIGMA_PER_MEDIAN * sizes[sizes.length / 2];
        double risk = RISK / sizes.length;
        return worst > limit(risk, 0)
                && (worst > ofOthers * limit(risk, freedom - 1)
                        || worst > ofMedian * limit(risk, Math.max(1, freedom / MEDIAN_COST)));
    }

    /** What data snooping rejected, and all that cannot be told from it: to keep one of those might keep the blunder. */
    static Set<Integer> toLeaveOut(Result snooped) {
        Set<Integer> rejected = new TreeSet<>();
        for (Finding finding : snooped.findings()) {
            if (finding.code().equals("blunders-rejected")) {
                rejected.addAll(finding.observations());
            }
        }
        Set<Integer> all = new TreeSet<>(rejected);
        for (Finding finding : snooped.findings()) {
            if (finding.code().equals("suspects-inseparable")
                    && !Collections.disjoint(finding.observations(), rejected)) {
                all.addAll(finding.observations());
            }
        }
        return all;
    }

    /** For the points of the observations that fail their tests, the most by which one of those shifts them if it is wrong. */
    static Map<String, Double> doubts(Result result) {
        Statistics statistics = result.statistics().orElseThrow();
        Map<String, Double> doubts = new HashMap<>();
        for (ObservationResult tested : result.observations()) {
            double shift = Math.abs(statistics.estimatedError(tested)) * tested.effect() / tested.mdb();
            if (tested.flagged() && shift > 0) {
                for (String point :
                        result.network().observations().get(tested.index()).points()) {
                    doubts.merge(point, shift, Math::max);
                }
            }
        }
        return doubts;
    }

    private static double limit(double risk, int freedom) {
        return new Tests(risk, 0.5, freedom).confidenceFactor(1);
    }
}
