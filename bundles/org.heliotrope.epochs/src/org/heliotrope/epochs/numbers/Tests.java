package org.heliotrope.epochs.numbers;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** F tests at one level, against a variance factor with so many degrees of freedom. With none, the factor counts as known. */
public final class Tests {
    private static final double SMALLEST_TERM = 1e-12;

    private final double significance;
    private final double power;
    private final int freedom;
    private final Map<Integer, Double> criticals = new ConcurrentHashMap<>();
    private final Map<Integer, Double> nonCentralities = new ConcurrentHashMap<>();

    public Tests(double significance, double power, int freedom) {
        this.significance = significance;
        this.power = power;
        this.freedom = freedom;
    }

    /** The degrees of freedom of the variance factor, or 0 if it is known. */
    public int freedom() {
        return freedom;
    }

    /** Tests so strict that any false alarm among so many of them is as rare as that of one is now (Bonferroni). */
    public Tests among(int count) {
        return new Tests(significance / Math.max(1, count), power, freedom);
    }

    /** F(1 − α; degrees, f). */
    public double critical(int degrees) {
        return criticals.computeIfAbsent(degrees, this::quantile);
    }

    /** @param squares a quadratic form in the inverse of a covariance matrix that holds the variance factor */
    public Outcome of(double squares, int degrees) {
        return degrees == 0 ? Outcome.NONE : new Outcome(squares / degrees, critical(degrees), degrees);
    }

    /** The factor from a standard to a confidence region in so many dimensions. */
    public double confidenceFactor(int dimensions) {
        return Math.sqrt(dimensions * critical(dimensions));
    }

    /** λ, the quadratic form of a true movement that a test finds with the stated power. */
    public double nonCentrality(int degrees) {
        return nonCentralities.computeIfAbsent(degrees, this::findNonCentrality);
    }

    private double quantile(int degrees) {
        if (freedom == 0) {
            return new ChiSquaredDistribution(null, degrees).inverseCumulativeProbability(1 - significance) / degrees;
        }
        return new FDistribution(null, degrees, freedom).inverseCumulativeProbability(1 - significance);
    }

    private double findNonCentrality(int degrees) {
        double high = 16;
        while (chanceToMiss(degrees, high) > 1 - power) {
            high *= 2;
        }
        return new BrentSolver(1e-6).solve(200, lambda -> chanceToMiss(degrees, lambda) - (1 - power), 1e-9, high);
    }

    /** The non-central distribution is a Poisson mixture of central ones (Abramowitz and Stegun 26.4.25 and 26.6.18). */
    private double chanceToMiss(int degrees, double lambda) {
        double limit = degrees * critical(degrees);
        double mean = lambda / 2;
        double reach = 8 * Math.sqrt(mean) + 30;
        // A Poisson weight is smooth over √mean terms, so a wide mixture is summed in strides.
        double stride = Math.max(1, Math.floor(Math.sqrt(mean) / 20));
        double sum = 0;
        for (double j = Math.max(0, Math.floor(mean - reach)); j < mean + reach; j += stride) {
            double weight = stride * Math.exp(j * Math.log(mean) - mean - Gamma.logGamma(j + 1));
            if (weight > SMALLEST_TERM) {
                sum += weight * centralChance(degrees / 2.0 + j, limit);
            }
        }
        return sum;
    }

    private double centralChance(double halfDegrees, double limit) {
        if (freedom == 0) {
            return Gamma.regularizedGammaP(halfDegrees, limit / 2);
        }
        return Beta.regularizedBeta(limit / (limit + freedom), halfDegrees, freedom / 2.0);
    }
}
