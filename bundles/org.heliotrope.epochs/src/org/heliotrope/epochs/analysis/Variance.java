package org.heliotrope.epochs.analysis;

import java.util.List;
import org.heliotrope.epochs.adjustment.Epoch;
import org.heliotrope.epochs.numbers.Outcome;
import org.heliotrope.epochs.numbers.Tests;
import org.heliotrope.epochs.project.Choices;
import org.heliotrope.solver.Statistics;

/**
 * The variance factor of some epochs.
 *
 * @param factor pooled from their residuals; 1 if it is taken as known, or they have none
 * @param freedom the sum of their degrees of freedom
 */
public record Variance(double factor, int freedom) {
    /** A scatter so far below the given precision comes of made-up or copied observations, and dividing by it would make rounding a movement. */
    private static final double LEAST_FACTOR = 1e-6;

    static Variance of(List<Epoch> epochs, Choices choices) {
        int freedom = epochs.stream()
                .mapToInt(epoch -> epoch.statistics().degreesOfFreedom())
                .sum();
        double pooled = epochs.stream()
                        .mapToDouble(epoch -> epoch.statistics().sumOfSquares())
                        .sum()
                / freedom;
        return new Variance(choices.isPooled() && freedom > 0 && pooled > LEAST_FACTOR ? pooled : 1, freedom);
    }

    /** The two-sided F test of whether two epochs were measured equally well: the larger factor over the smaller. */
    static Outcome likeness(Epoch one, Epoch other, Choices choices) {
        boolean isOneWorse = one.statistics().sigma0Ratio() > other.statistics().sigma0Ratio();
        Statistics worse = (isOneWorse ? one : other).statistics();
        Statistics better = (isOneWorse ? other : one).statistics();
        if (Double.isNaN(worse.sigma0Ratio()) || !(Math.pow(better.sigma0Ratio(), 2) > LEAST_FACTOR)) {
            return Outcome.NONE;
        }
        double ratio = Math.pow(worse.sigma0Ratio() / better.sigma0Ratio(), 2);
        Tests twoSided = new Tests(choices.significance() / 2, choices.power(), better.degreesOfFreedom());
        return twoSided.of(ratio * worse.degreesOfFreedom(), worse.degreesOfFreedom());
    }
}
