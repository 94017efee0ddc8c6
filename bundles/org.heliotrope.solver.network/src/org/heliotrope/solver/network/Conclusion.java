package org.heliotrope.solver.network;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.LineResult;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.PointCovariance;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.network.diagnosis.Names;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.levelling.TurningPoints;
import org.heliotrope.solver.network.quality.BlunderSearch;
import org.heliotrope.solver.network.quality.ChosenCovariance;
import org.heliotrope.solver.network.quality.Evaluation;
import org.heliotrope.solver.network.quality.Misfits;
import org.heliotrope.solver.network.quality.ParameterResults;
import org.heliotrope.solver.network.quality.Planning;
import org.heliotrope.solver.network.quality.PositionalTolerance;
import org.heliotrope.solver.network.quality.Precision;
import org.heliotrope.solver.network.quality.Suspects;
import org.heliotrope.solver.network.quality.VarianceComponents;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.support.Assessment;

/** Fills a result from a converged adjustment. */
record Conclusion(Options options, Progress progress, Result.Builder result, Supplier<Iteration.Outcome> rerun) {
    void draw(Evaluation first) {
        Selection selection = first.design.selection();
        Snapshot network = selection.network();
        boolean isChecked = first.statistics.globalTest().isPresent();
        BlunderSearch search = new BlunderSearch(rerun, progress);
        Evaluation evaluation = switch (isChecked ? options.text(NetworkSolver.BLUNDERS) : "") {
            case "snoop" -> search.snoop(first);
            case "huber" -> search.huber(first);
            default -> first;
        };
        if (isChecked && options.text(NetworkSolver.VARIANCES).equals("on")) {
            VarianceComponents components = new VarianceComponents(network);
            evaluation = components.estimate(evaluation, rerun, progress);
            components.addTo(result);
        }
        Statistics statistics = evaluation.statistics;
        Precision precision = new Precision(
                evaluation.design, evaluation.estimate, evaluation.cofactors, statistics.precisionScale());
        List<PointResult> points = precision.points();
        List<LineResult> lines = precision.lines();
        Stream.concat(points.stream(), TurningPoints.of(evaluation).stream())
                .sorted(Comparator.comparingInt(PointResult::index))
                .forEach(result::point);
        Misfits.addTo(result, evaluation);
        lines.forEach(result::line);
        precision.orientations().forEach(result::orientation);
        ParameterResults.addTo(
                result, evaluation.design, evaluation.estimate, evaluation.cofactors, statistics.precisionScale());
        new Suspects(evaluation, search).addTo(result);
        Assessment.conclude(
                network,
                result,
                statistics,
                evaluation.observations,
                Set.copyOf(selection.reweighting().rejected()));
        Assessment.weakPoints(network, points, lines, statistics.precisionScale())
                .ifPresent(result::finding);
        Names.twins(network, points, lines).forEach(result::finding);
        if (selection.isPlanned()) {
            result.finding(Messages.CATALOG.info("planned-network"));
        }
        if (isChecked && options.text(NetworkSolver.BLUNDERS).equals("huber")) {
            result.finding(Messages.CATALOG.info("robust-estimate"));
        }
        new Planning(evaluation).addTo(result, points, options.number(NetworkSolver.REQUIRED) / 1000);
        PositionalTolerance.addTo(result, evaluation, lines, options, progress);
        new ChosenCovariance(evaluation, progress).addTo(result, options.text(PointCovariance.POINTS));
    }
}
