package org.heliotrope.solver.network.estimation;

import java.util.Arrays;
import java.util.List;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.SettingsData;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.equations.Estimate;

/**
 * Finds the observations that miss by more than the settings allow. A poor start makes good observations miss too, and
 * a start built on a blunder makes only them miss. So the net first settles under Huber's weights, which follow the
 * majority, and the observations that then still miss are named.
 */
public final class MisclosureScreen {
    /** Misclosures beyond this many standard deviations pull with a constant force. */
    private static final double HUBER_BOUND = 2;
    /** Keeps suspects strong enough that a point which only they hold does not look undetermined. */
    private static final double LEAST_FACTOR = 1e-4;
    /** Reweighting creeps, and a step of this share of the limit no longer changes who misses it. */
    private static final double SETTLED = 1e-3;

    private final DesignMatrix design;
    private final Iteration iteration;
    private final SettingsData settings;

    public MisclosureScreen(DesignMatrix design, Iteration iteration) {
        this.design = design;
        this.iteration = iteration;
        settings = design.selection.network().settings();
    }

    /** Returns the indices of the observations to leave out, and improves the estimate on the way. */
    public List<Integer> blunders(Estimate estimate) {
        if (Double.isInfinite(settings.misclosureLimit()) || suspects(estimate).isEmpty()) {
            return List.of();
        }
        iteration.run(estimate, this::rowFactors, shift -> shift < SETTLED * settings.misclosureLimit());
        return suspects(estimate);
    }

    private List<Integer> suspects(Estimate estimate) {
        EquationContext context = new EquationContext(design.selection, estimate);
        return Arrays.stream(design.observations)
                .filter(i -> misses(context, i))
                .boxed()
                .toList();
    }

    private double[] rowFactors(Estimate estimate) {
        double[] factors = design.misclosures(estimate);
        Arrays.setAll(factors, row -> {
            double weight = HUBER_BOUND
                    * design.selection.observation(design.observation(row)).sigma()
                    / Math.abs(factors[row]);
            return Math.min(1, Math.max(LEAST_FACTOR, Math.sqrt(weight)));
        });
        return factors;
    }

    /** An angle misses by its sideways offset at the target. */
    private boolean misses(EquationContext context, int index) {
        ObservationData observation = design.selection.observation(index);
        double metres = Math.abs(context.misclosure(index));
        if (observation.type().isAngular()) {
            metres *= context.sightLength() * Math.min(1, settings.misclosureAngleSigma() / observation.sigma());
        }
        return metres > settings.misclosureLimit();
    }
}
