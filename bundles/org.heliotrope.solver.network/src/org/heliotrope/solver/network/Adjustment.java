package org.heliotrope.solver.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heliotrope.model.Axis;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.LineResult;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.Cofactors;
import org.heliotrope.solver.network.estimation.Defect;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.estimation.NormalEquations;
import org.heliotrope.solver.network.quality.DatumAssessment;
import org.heliotrope.solver.network.quality.MisclosureScreen;
import org.heliotrope.solver.network.quality.ParameterResults;
import org.heliotrope.solver.network.quality.Precision;
import org.heliotrope.solver.network.quality.Reliability;
import org.heliotrope.solver.network.selection.Omission;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.start.Start;
import org.heliotrope.solver.support.Assessment;

/** One run of the solver: start, set aside what cannot be determined, iterate, and assess. */
final class Adjustment {
    /** If more than this share of the observations miss the limit, the fault lies with the net and not with them. */
    private static final double MOST_MISSING = 0.25;
    /** Likewise if this share have been blamed, one after the other. */
    private static final double MOST_BLAMED = 0.1;

    private static final int ALWAYS_TOLERATED = 3;

    private final Selection selection;
    private final int iterationLimit;
    private final Progress progress;
    private final Result.Builder result;
    private final Failures failures;
    private final List<Integer> blamed = new ArrayList<>();

    Adjustment(Selection selection, int iterationLimit, Progress progress, Result.Builder result) {
        this.selection = selection;
        this.iterationLimit = iterationLimit;
        this.progress = progress;
        this.result = result;
        failures = new Failures(selection);
    }

    void run() throws NotSolvableException {
        failures.requireObservations();
        progress.step("starting values");
        Start start = Start.find(selection, progress);
        Estimate estimate = start.estimate();
        Estimate reference = estimate.copy();
        while (true) {
            failures.requireUnknowns();
            progress.step("ordering");
            DesignMatrix design = new DesignMatrix(selection);
            Iteration iteration = new Iteration(new NormalEquations(design, progress), reference, iterationLimit);
            if (passesScreen(new MisclosureScreen(design, iteration), estimate, reference)) {
                Iteration.Outcome outcome = iteration.run(estimate);
                failures.requireDistinctEnds(estimate);
                if (!outcome.defect().leavesUndetermined() && outcome.defect().looseParameter().isEmpty()) {
                    if (!outcome.converged()) {
                        throw failures.noConvergence(design, estimate, outcome.steps());
                    }
                    start.findings().forEach(result::finding);
                    DatumAssessment.of(selection, outcome.defect(), estimate).forEach(result::finding);
                    assess(design, estimate, outcome);
                    return;
                }
                setAside(outcome.defect(), estimate);
            }
            selection.prune();
        }
    }

    /** Returns false after leaving something out. */
    private boolean passesScreen(MisclosureScreen screen, Estimate estimate, Estimate start)
            throws NotSolvableException {
        if (screen.suspects(estimate).isEmpty()) {
            return true;
        }
        Defect defect = screen.settle(estimate).defect();
        if (defect.leavesUndetermined() || defect.looseParameter().isPresent()) { setAside(defect, estimate);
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

    private void setAside(Defect defect, Estimate estimate) throws NotSolvableException {
defect.looseParameter().ifPresent(parameter -> {
selection.parameters().hold(parameter);
estimate.parameters()[parameter] = 0;
result.finding(Messages.CATALOG.warning("parameter-undetermined", ParameterResults.label(selection.parameters().all().get(parameter))));
});
        failures.requireHeightDatumForSlopeData(defect);
        for (int p = 0; p < selection.pointCount(); p++) {
            if (defect.isUndetermined(p, Axis.X) || defect.isUndetermined(p, Axis.Y)) {
                selection.setAside(p, Selection.PLAN, Omission.POSITION_UNDETERMINED);
            }
            if (defect.isUndetermined(p, Axis.Z)) {
                selection.setAside(p, Selection.HEIGHT, Omission.HEIGHT_UNDETERMINED);
            }
        }
    }

    private void assess(DesignMatrix design, Estimate estimate, Iteration.Outcome outcome) throws NotSolvableException { progress.step("precision and reliability");
        Snapshot network = selection.network();
        double[] residuals = design.misclosures(estimate);
        Statistics statistics = new Statistics(
                network.settings(),
                design.rowCount(),
                design.unknowns().count(),
                outcome.defect().size(),
                selection.isPlanned() ? Double.NaN : design.sumOfSquares(residuals));
        Cofactors cofactors = outcome.cofactors();
        Precision precision = new Precision(design, estimate, cofactors, statistics.precisionScale());
        List<PointResult> points = precision.points();
        List<LineResult> lines = precision.lines();
        List<ObservationResult> observations =
                new Reliability(design, cofactors, statistics, residuals).results(progress);
        result.value("iterations", outcome.steps());
        failures.requireIndependentConditions(observations);
ParameterResults.addTo(result, design, estimate, cofactors, statistics.precisionScale());
points.forEach(result::point);
        lines.forEach(result::line);
        
        precision.orientations().forEach(result::orientation);
        Assessment.conclude(network, result, statistics, observations);
        Assessment.weakPoints(network, points, lines, statistics.precisionScale())
                .ifPresent(result::finding);
        if (selection.isPlanned()) {
            result.finding(Messages.CATALOG.info("planned-network"));
        }
    }
}
