package org.heliotrope.solver.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.closures.Closures;
import org.heliotrope.solver.network.diagnosis.Mobility;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.Defect;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.estimation.NormalEquations;
import org.heliotrope.solver.network.quality.DatumAssessment;
import org.heliotrope.solver.network.quality.Evaluation;
import org.heliotrope.solver.network.quality.MisclosureScreen;
import org.heliotrope.solver.network.quality.ParameterResults;
import org.heliotrope.solver.network.selection.Omission;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.start.Start;
import org.heliotrope.solver.support.Refusal;

/** One run of the solver: start, set aside what cannot be determined, iterate, and assess. */
public final class Adjustment {
    /** @param conclude iterates to the least-squares solution and adds it to a result */
    public record Prepared(
            DesignMatrix design,
            Iteration iteration,
            Estimate estimate,
            int defect,
            Consumer<Result.Builder> conclude) {}
    /** If more than this share of the observations miss the limit, the fault lies with the net and not with them. */
    private static final double MOST_MISSING = 0.25;
    /** Likewise if this share have been blamed, one after the other. */
    private static final double MOST_BLAMED = 0.1;

    private static final int ALWAYS_TOLERATED = 3;

    /** A gross mistake leaves a normalised residual far beyond this. */
    private static final double FITTING_W = 10;

    private final Selection selection;
    private final Options options;
    private final Progress progress;
    private final Result.Builder result;
    private final Failures failures;
    private final List<Integer> blamed = new ArrayList<>();
    private List<Integer> grossMisfits = List.of();
    private boolean allFit;

    Adjustment(Selection selection, Options options, Progress progress, Result.Builder result) {
        this.selection = selection;
        this.options = options;
        this.progress = progress;
        this.result = result;
        failures = new Failures(selection);
    }

    /** The observations that miss the given coordinates by far. */
    List<Integer> grossMisfits() {
        return grossMisfits;
    }

    /** Whether all the observations that the start took fit once adjusted, so that only the start was at fault. */
    boolean allFit() {
        return allFit;
    }

    /** Starts, and sets aside what cannot be determined there. */
    Prepared prepare() {
        failures.requireObservations();
        Start start = Start.find(selection, progress, result);
        Estimate estimate = start.estimate();
        Estimate reference = estimate.copy();
        start.findings().forEach(result::finding);
        while (true) {
            failures.requireUnknowns();
            DesignMatrix design = new DesignMatrix(selection);
            Iteration iteration = new Iteration(
                    new NormalEquations(design, progress), reference, options.integer(NetworkSolver.ITERATIONS));
            failures.requireDistinctEnds(estimate);
            Defect defect = iteration.defectAt(estimate);
            if (!defect.leavesUndetermined() && defect.looseParameter().isEmpty()) {
                DatumAssessment.of(selection, defect, estimate).forEach(result::finding);
                return new Prepared(design, iteration, estimate, defect.size(), target -> {
                    try {
                        conclude(iteration, design, estimate, again(iteration, design, estimate), target);
                    } catch (Refusal failure) {
                        target.finding(failure.finding());
                    }
                });
            }
            setAside(defect, estimate);
            selection.prune();
        }
    }

    void run() {
        failures.requireObservations();
        progress.step("starting values");
        Result.Builder checks = Result.builder(selection.network());
        Closures.check(selection, options, checks);
        try {
            adjust();
        } finally {
            result.include(checks);
        }
    }

    private void adjust() {
        Start start = Start.find(selection, progress, result);
        grossMisfits = start.misfits();
        int taken = selection.observations().length;
        Estimate estimate = start.estimate();
        Estimate reference = estimate.copy();
        while (true) {
            failures.requireUnknowns();
            progress.step("ordering");
            DesignMatrix design = new DesignMatrix(selection);
            Iteration iteration = new Iteration(
                    new NormalEquations(design, progress), reference, options.integer(NetworkSolver.ITERATIONS));
            if (passesScreen(new MisclosureScreen(design, iteration), estimate, reference)) {
                Iteration.Outcome outcome = iteration.run(estimate);
                failures.requireDistinctEnds(estimate);
                if (!outcome.defect().leavesUndetermined()
                        && outcome.defect().looseParameter().isEmpty()) {
                    if (!outcome.converged()) {
                        throw failures.noConvergence(design, estimate, outcome.steps());
                    }
                    start.findings().forEach(result::finding);
                    DatumAssessment.of(selection, outcome.defect(), estimate).forEach(result::finding);
                    Evaluation first = conclude(iteration, design, estimate, outcome, result);
                    allFit = selection.observations().length == taken
                            && first.observations.stream().noneMatch(tested -> Math.abs(tested.w()) > FITTING_W);
                    return;
                }
                setAside(outcome.defect(), estimate);
            }
            selection.prune();
        }
    }

    /** Returns the evaluation before any reweighting. */
    private Evaluation conclude(
            Iteration iteration,
            DesignMatrix design,
            Estimate estimate,
            Iteration.Outcome outcome,
            Result.Builder target) {
        Evaluation evaluation = new Evaluation(design, estimate, outcome, progress);
        failures.requireIndependentConditions(evaluation.observations);
        new Conclusion(
                        options,
                        progress,
                        target.value("iterations", outcome.steps()),
                        () -> again(iteration, design, estimate))
                .draw(evaluation);
        return evaluation;
    }

    /** Returns false after leaving something out. */
    private boolean passesScreen(MisclosureScreen screen, Estimate estimate, Estimate start) {
        if (screen.suspects(estimate).isEmpty()) {
            return true;
        }
        Defect defect = screen.settle(estimate).defect();
        if (defect.leavesUndetermined() || defect.looseParameter().isPresent()) {
            setAside(defect, estimate);
            return false;
        }
        int used = selection.observations().length;
        List<Integer> suspects = screen.suspects(estimate);
        if (suspects.size() > Math.max(ALWAYS_TOLERATED, MOST_MISSING * used)
                || blamed.size() > Math.max(ALWAYS_TOLERATED, MOST_BLAMED * used)) {
            throw failures.tooManyMisclosures(
                    Stream.concat(blamed.stream(), suspects.stream()).toList());
        }
        List<Integer> culprits = screen.culprits(estimate, start, progress);
        culprits.forEach(
                index -> selection.drop(index, culprits.size() == 1 ? Omission.MISCLOSURE : Omission.MISCLOSURE_AMONG));
        culprits.stream().findFirst().ifPresent(blamed::add);
        return culprits.isEmpty();
    }

    private void setAside(Defect defect, Estimate estimate) {
        defect.looseParameter().ifPresent(parameter -> {
            selection.parameters().hold(parameter);
            estimate.parameters()[parameter] = 0;
            result.finding(Messages.CATALOG.warning(
                    "parameter-undetermined",
                    ParameterResults.label(selection.parameters().all().get(parameter))));
        });
        failures.requireHeightDatumForSlopeData(defect);
        for (List<Axis> axes : List.of(Selection.PLAN, Selection.HEIGHT)) {
            new Mobility(
                            selection,
                            estimate,
                            IntStream.range(0, selection.pointCount())
                                    .filter(p -> axes.stream().anyMatch(axis -> defect.isUndetermined(p, axis))),
                            axes,
                            defect.motion())
                    .addTo(result);
        }
        for (int p = 0; p < selection.pointCount(); p++) {
            if (defect.isUndetermined(p, Axis.X) || defect.isUndetermined(p, Axis.Y)) {
                selection.setAside(p, Selection.PLAN, Omission.POSITION_UNDETERMINED);
            }
            if (defect.isUndetermined(p, Axis.Z)) {
                selection.setAside(p, Selection.HEIGHT, Omission.HEIGHT_UNDETERMINED);
            }
        }
    }

    private Iteration.Outcome again(Iteration iteration, DesignMatrix design, Estimate estimate) {
        design.reweight();
        Iteration.Outcome outcome = iteration.run(estimate);
        if (!outcome.converged() || outcome.defect().leavesUndetermined()) {
            throw failures.noConvergence(design, estimate, outcome.steps());
        }
        return outcome;
    }
}
