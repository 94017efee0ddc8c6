package org.example.leastabsolute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.heliotrope.document.Column;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.network.toolkit.LinearModel;

/** Makes Σ |v| / σ least, by least squares with the weights σ / |v| again and again. It gives no precision. */
public final class LeastAbsoluteSolver implements Solver {
    private static final Option LIMIT =
            Option.number("limit", "Limit", "A residual of more standard deviations than this is flagged.", 5, 1, 1000);
    /** A residual of fewer standard deviations is weighted like this one, which keeps the weights finite. */
    private static final double SMALLEST = 1e-4;
    /** A blunder's weight stays large enough for the normal equations to keep their digits. */
    private static final double LARGEST = 1e5;

    private static final double SETTLED = 1e-7;
    private static final int MOST_STEPS = 2000;
    private static final int LISTED = 20;

    @Override
    public List<Option> options() {
        return List.of(LIMIT);
    }

    @Override
    public Result solve(Snapshot network, Options options, Progress progress) {
        Result.Builder result = Result.builder(network);
        LinearModel.of(network, progress, result).ifPresent(model -> {
            if (Double.isNaN(network.observations().get(model.observation(0)).value())) {
                result.finding(
                        new Finding(Severity.ERROR, "not-measured", Phrase.of("A planned net has no residuals.")));
            } else if (minimise(model, progress)) {
                report(network, model, options.number(LIMIT), result);
            } else {
                result.finding(new Finding(
                        Severity.ERROR,
                        "no-convergence",
                        Phrase.of("The sum still falls after " + MOST_STEPS
                                + " steps. Adjust by least squares first, and keep its coordinates.")));
            }
        });
        return result.build();
    }

    private static boolean minimise(LinearModel model, Progress progress) {
        double[] weightFactors = new double[model.rowCount()];
        Arrays.fill(weightFactors, 1);
        double before = Double.POSITIVE_INFINITY;
        for (int step = 1; step <= MOST_STEPS; step++) {
            progress.step("step " + step);
            model.apply(model.solve(weightFactors));
            double[] sizes = model.misclosures();
            Arrays.setAll(sizes, row -> Math.abs(sizes[row]) / model.sigma(row));
            double sum = Arrays.stream(sizes).sum();
            if (Math.abs(before - sum) < SETTLED * (1 + sum)) {
                return true;
            }
            before = sum;
            Arrays.setAll(weightFactors, row -> 1 / Math.min(LARGEST, Math.max(SMALLEST, sizes[row])));
        }
        return false;
    }

    private static void report(Snapshot network, LinearModel model, double limit, Result.Builder result) {
        double[] residuals = model.misclosures();
        List<ObservationResult> tested = new ArrayList<>();
        for (int row = 0; row < residuals.length; row++) {
            double size = residuals[row] / model.sigma(row);
            tested.add(new ObservationResult(
                    model.observation(row),
                    model.sigma(row),
                    residuals[row],
                    Double.NaN,
                    size,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Math.abs(size) > limit));
        }
        tested.forEach(result::observation);
        model.addPoints(result);
        result.value(
                "sum_of_absolute_residuals",
                tested.stream().mapToDouble(each -> Math.abs(each.w())).sum());
        result.statistics(new Statistics(
                network.settings(),
                model.rowCount(),
                model.unknownCount(),
                model.datumDefect(),
                tested.stream().mapToDouble(each -> each.w() * each.w()).sum()));
        tested.sort(Comparator.comparingDouble(each -> -Math.abs(each.w())));
        List<Integer> flagged = tested.stream()
                .filter(ObservationResult::flagged)
                .map(ObservationResult::index)
                .toList();
        if (!flagged.isEmpty()) {
            result.finding(new Finding(
                            Severity.WARNING,
                            "outlier",
                            Phrase.of("Residuals beyond the limit: " + flagged.size() + ". Check "
                                    + network.observations()
                                            .get(flagged.get(0))
                                            .label()
                                            .english() + " first."))
                    .aboutObservations(flagged));
        }
        result.section(language -> table(network, tested, language));
    }

    private static Section table(Snapshot network, List<ObservationResult> largestFirst, Locale language) {
        List<Row> rows = largestFirst.stream()
                .limit(LISTED)
                .map(each -> new Row(
                        each.flagged() ? Row.Kind.FLAGGED : Row.Kind.PLAIN,
                        List.of(
                                network.observations().get(each.index()).label().in(language),
                                Decimals.fixed(each.w(), 1))))
                .toList();
        return Section.of(
                "Largest absolute residuals",
                new Table(List.of(Column.text("Observation"), Column.number("Residual", "σ")), rows));
    }
}
