package org.heliotrope.solver.network.solution;

import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.estimation.Reweighting;

/** The equations of a net at an estimate. They are working storage: going on from a fit moves its estimate and spends its outcome. */
public record Fit(DesignMatrix design, Iteration iteration, Estimate estimate, Iteration.Outcome outcome) {
    /**
     * Iterates on with other weights.
     *
     * @throws Refusal if that does not converge
     */
    public Fit reweighted(Reweighting weights) {
        design.reweight(weights);
        Iteration.Outcome next = iteration.run(estimate);
        if (!next.converged() || next.defect().leavesUndetermined()) {
            throw Failures.noConvergence(design, estimate, next.steps());
        }
        return new Fit(design, iteration, estimate, next);
    }
}
