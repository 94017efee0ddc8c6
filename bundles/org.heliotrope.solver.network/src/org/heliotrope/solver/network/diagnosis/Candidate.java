package org.heliotrope.solver.network.diagnosis;

import java.util.List;
import java.util.Optional;

/**
 * A hypothesis that has been tested, together with those accepted before it.
 *
 * @param steps its own comes last
 * @param trial nothing while it has only been tested in the linear model
 * @param broken the number of observations that still miss grossly or cannot be used
 * @param squares the sum of squares that is left; NaN while there is no adjustment
 * @param freedom what is left of the degrees of freedom
 */
record Candidate(List<Step> steps, Cause cause, Optional<Trial> trial, int broken, double squares, int freedom) {
    /** Given approximate coordinates are weak evidence too. */
    private static final double APPROXIMATIONS_MISS = 1;

    Step step() {
        return steps.get(steps.size() - 1);
    }

    /** The variance of unit weight that is left, but no less than was assumed. */
    double variance() {
        return Double.isNaN(squares) ? 1 : Math.max(1, squares / Math.max(1, freedom));
    }

    /** −2 ln of its probability, up to a constant. */
    double cost(double variance) {
        double misfit = Double.isNaN(squares) ? 0 : squares;
        double doubt = trial.filter(made -> !made.keepsApproximations).isPresent() ? APPROXIMATIONS_MISS : 0;
        return misfit / variance - step().hypothesis().support() + cause.surprise() + doubt;
    }
}
