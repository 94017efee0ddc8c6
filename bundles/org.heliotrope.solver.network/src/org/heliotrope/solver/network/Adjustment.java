package org.heliotrope.solver.network;

import java.util.List;
import java.util.stream.IntStream;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.PointData;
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
import org.heliotrope.solver.network.estimation.MisclosureScreen;
import org.heliotrope.solver.network.estimation.NormalEquations;
import org.heliotrope.solver.network.quality.Assessment;
import org.heliotrope.solver.network.quality.Precision;
import org.heliotrope.solver.network.quality.Reliability;
import org.heliotrope.solver.network.selection.Omission;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.start.Start;

/** One run of the solver: start, set aside what cannot be determined, iterate, and assess. */
final class Adjustment {
    /** If more than this share of the observations miss the limit, the fault lies with the net and not with them. */
    private static final double MOST_MISSING = 0.25;

    private final Selection selection;
    private final int iterationLimit;
    private final Progress progress;
    private final Result.Builder result;
    private final Failures failures;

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
        boolean screened = false;
        while (true) {
            failures.requireUnknowns();
            progress.step("ordering");
            DesignMatrix design = new DesignMatrix(selection);
            Iteration iteration = new Iteration(new NormalEquations(design, progress), reference, iterationLimit);
            List<Integer> blunders = screened ? List.of() : new MisclosureScreen(design, iteration).blunders(estimate);
            screened = true;
            if (blunders.size() > Math.max(3, MOST_MISSING * design.rowCount())) {
                throw failures.tooManyMisclosures(blunders);
            }
            blunders.forEach(index -> selection.drop(index, Omission.MISCLOSURE));
            if (blunders.isEmpty()) {
                Iteration.Outcome outcome = iteration.run(estimate);
                failures.requireDistinctEnds(estimate);
                if (!outcome.defect().leavesUndetermined()) {
                    if (!outcome.converged()) {
                        throw failures.noConvergence(design, estimate, outcome.steps());
                    }
                    start.findings().forEach(result::finding);
                    describeDatum(outcome.defect(), estimate);
                    assess(design, estimate, outcome);
                    return;
                }
                setAside(outcome.defect());
            }
            selection.prune();
        }
    }

    private void setAside(Defect defect) {
        for (int p = 0; p < selection.pointCount(); p++) {
            if (defect.isUndetermined(p, Axis.X) || defect.isUndetermined(p, Axis.Y)) {
                selection.setAside(p, Selection.PLAN, Omission.POSITION_UNDETERMINED);
            }
            if (defect.isUndetermined(p, Axis.Z)) {
                selection.setAside(p, Selection.HEIGHT, Omission.HEIGHT_UNDETERMINED);
            }
        }
    }

    private void describeDatum(Defect defect, Estimate estimate) {
        if (defect.size() == 0) {
            return;
        }
        List<PointData> datum = IntStream.range(0, selection.pointCount())
                .filter(p -> Selection.AXES.stream()
                        .anyMatch(axis -> selection.takesPart(p, axis)
                                && selection.point(p).role(axis) == Role.DATUM))
                .mapToObj(selection::point)
                .toList();
        List<String> names = datum.stream().map(PointData::name).toList();
        result.finding(
                Messages.CATALOG.info("free-network", defect.size(), names).aboutPoints(names));
        List<String> assumed = datum.stream()
                .filter(point -> Selection.AXES.stream()
                        .anyMatch(axis -> point.role(axis) == Role.DATUM
                                && selection.takesPart(selection.network().indexOf(point.name()), axis)
                                && Double.isNaN(point.coordinates().get(axis))))
                .map(PointData::name)
                .toList();
        if (!assumed.isEmpty()) {
            result.finding(Messages.CATALOG.warning("datum-assumed", assumed).aboutPoints(assumed));
        }
        if (defect.partCount() > 1) {
            result.finding(Messages.CATALOG.warning("free-parts", defect.partCount()));
        }
        if (!defect.keepsShape(estimate)) {
            result.finding(Messages.CATALOG.warning("net-not-rigid"));
        }
    }

    private void assess(DesignMatrix design, Estimate estimate, Iteration.Outcome outcome) {
        progress.step("precision and reliability");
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
        result.statistics(statistics).value("iterations", outcome.steps());
        points.forEach(result::point);
        lines.forEach(result::line);
        observations.forEach(result::observation);
        precision.orientations().forEach(result::orientation);
        Assessment.of(network, statistics, observations).forEach(result::finding);
        Assessment.weakPoints(network, points, lines, statistics.precisionScale())
                .ifPresent(result::finding);
        if (selection.isPlanned()) {
            result.finding(Messages.CATALOG.info("planned-network"));
        }
    }
}
