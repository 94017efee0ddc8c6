package org.heliotrope.solver.network.diagnosis;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.reliability.Reliability;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.shots.Shots;
import org.heliotrope.solver.network.solution.Estimation;
import org.heliotrope.solver.network.solution.Fit;
import org.heliotrope.solver.network.start.Consensus;
import org.heliotrope.solver.network.start.Start;

/** A net with its start, and with its adjustment unless sights miss that start grossly. */
final class Trial {
    private static final Options FEW_STEPS = new Options(Map.of(Estimation.ITERATIONS.key(), "15"));

    final Selection selected;
    final List<Integer> grossMisfits;

    /** Whether the given approximate coordinates served. */
    final boolean keepsApproximations;

    private final Selection used;
    private final Estimate estimate;
    private final Progress progress;
    private final @Nullable Fit fit;
    private Iteration.@Nullable Outcome factored;
    private @Nullable List<ObservationResult> tests;
    private @Nullable Statistics statistics;
    private @Nullable Shots shots;
    private @Nullable Trial otherStart;

    private Trial(
            Selection selected,
            Start start,
            List<Integer> grossMisfits,
            @Nullable Fit fit,
            boolean keepsApproximations,
            Progress progress) {
        this.selected = selected;
        this.grossMisfits = grossMisfits;
        this.fit = fit;
        this.keepsApproximations = keepsApproximations;
        this.progress = progress;
        used = fit == null ? start.selection() : fit.design().selection();
        estimate = fit == null ? start.estimate() : fit.estimate();
        factored = fit == null ? null : fit.outcome();
    }

    /** Of an adjustment that has been made and assessed already. */
    static Trial made(
            Selection selected,
            Start start,
            Fit fit,
            Statistics statistics,
            List<ObservationResult> tests,
            Progress progress) {
        Trial trial = new Trial(selected, start, List.of(), fit, !start.isReplaced(), progress);
        trial.factored = null;
        trial.statistics = statistics;
        trial.tests = tests;
        return trial;
    }

    /** From the ordinary start or the consensus of the set-ups, whichever leaves fewer misfits. It is not adjusted yet. */
    static Trial started(Selection selected, Start ordinary, Progress progress) {
        Trial first = new Trial(
                selected, ordinary, GrossMisfits.afterOrienting(ordinary), null, !ordinary.isReplaced(), progress);
        if (!first.isGross()) {
            return first;
        }
        Start agreed = Start.near(selected, Consensus.coordinates(selected, first.shots(), progress), progress);
        Trial second = new Trial(selected, agreed, GrossMisfits.afterOrienting(agreed), null, false, progress);
        second.shots = first.shots;
        Trial better = second.broken() <= first.broken() ? second : first;
        better.otherStart = better == second ? first : second;
        return better;
    }

    /** From the estimate of a net that differs little. */
    static Trial near(Selection selected, Trial other, Progress progress) {
        Start start = Start.near(selected, other.estimate.coordinates(), progress);
        return new Trial(
                selected, start, GrossMisfits.afterOrienting(start), null, other.keepsApproximations, progress);
    }

    /** Stays as it is if sights miss grossly, or the adjustment fails. */
    Trial adjusted() {
        if (isGross() || isAdjusted()) {
            return this;
        }
        Start start = new Start(used, estimate, Result.builder(used.network()).build(), List.of(), false);
        Fit found = new Estimation(selected, start, FEW_STEPS, progress)
                .solveUnscreened()
                .fit()
                .orElse(null);
        return new Trial(selected, start, List.of(), found, keepsApproximations, progress);
    }

    /** The start that left more gross misfits. It may show the mistake better: a wrong set-up has many, and the seam that it causes elsewhere few. */
    Optional<Trial> otherStart() {
        return Optional.ofNullable(isGross() ? otherStart : null);
    }

    boolean isGross() {
        return !grossMisfits.isEmpty();
    }

    boolean isAdjusted() {
        return fit != null;
    }

    /** The number of observations that miss grossly, or reach a point that cannot be found. */
    int broken() {
        return grossMisfits.size() + selected.size() - used.size();
    }

    Selection used() {
        return used;
    }

    Estimate estimate() {
        return estimate;
    }

    Shots shots() {
        if (shots == null) {
            shots = new Shots(used);
        }
        return Objects.requireNonNull(shots);
    }

    DesignMatrix design() {
        return Objects.requireNonNull(fit).design();
    }

    /** With a factor that is not spent. */
    Iteration.Outcome outcome() {
        if (factored == null) {
            factored = Objects.requireNonNull(fit).outcome().renewed();
        }
        return Objects.requireNonNull(factored);
    }

    Statistics statistics() {
        if (statistics == null) {
            DesignMatrix design = design();
            statistics = new Statistics(
                    used.network().settings(),
                    design.rowCount(),
                    design.unknowns().estimatedCount(),
                    outcome().defect().size(),
                    Math.max(0, design.sumOfSquares(design.misclosures(estimate))));
        }
        return Objects.requireNonNull(statistics);
    }

    List<ObservationResult> tests() {
        if (tests == null) {
            Statistics counts = statistics();
            tests = new Reliability(design(), outcome().cofactors(), counts, design().misclosures(estimate))
                    .results(progress);
            factored = null;
        }
        return Objects.requireNonNull(tests);
    }

    /** Whether it is adjusted, and fails the global test or the test of an observation. */
    boolean isStrained() {
        if (!isAdjusted()) {
            return false;
        }
        double critical = statistics().criticalW();
        return statistics()
                        .globalTest()
                        .filter(test -> test.ratio() > test.upper())
                        .isPresent()
                || tests().stream().anyMatch(tested -> Math.abs(tested.w()) > critical);
    }
}
