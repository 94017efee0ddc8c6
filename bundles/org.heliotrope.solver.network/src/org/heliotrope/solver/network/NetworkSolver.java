package org.heliotrope.solver.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.PointCovariance;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.network.closures.Closures;
import org.heliotrope.solver.network.diagnosis.Mistakes;
import org.heliotrope.solver.network.diagnosis.Names;
import org.heliotrope.solver.network.diagnosis.Remedies;
import org.heliotrope.solver.network.levelling.Sections;
import org.heliotrope.solver.network.quality.PositionalTolerance;
import org.heliotrope.solver.network.selection.InputChecks;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.support.Refusal;

/** Adjusts a whole net by least squares. */
public final class NetworkSolver implements Solver {
    static final Option BLUNDERS = Option.choice(
            "blunders",
            "Blunders",
            "flag leaves suspects in; snoop leaves them out one by one; huber weights them down. The network is not changed.",
            "flag",
            "snoop",
            "huber");
    static final Option VARIANCES = Option.choice(
            "variances",
            "Variance components",
            "Estimates by how much the standard deviations of each type and instrument are off.",
            "off",
            "on");
    static final Option REQUIRED = Option.number(
            "required",
            "Required precision",
            "In millimetres, for the semi-major axis of each standard ellipse and the standard deviation of each height; 0 for none.",
            0,
            0,
            1e6);
    static final Option ITERATIONS = Option.integer(
            "iterations",
            "Most iterations",
            "The adjustment fails if it has not converged after this many steps.",
            50,
            1,
            1000);

    @Override
    public List<Option> options() {
        return List.of(
                BLUNDERS,
                VARIANCES,
                REQUIRED,
                PositionalTolerance.TOLERANCE,
                PositionalTolerance.CORNERS,
                Closures.WHEN,
                Closures.LEVELLING,
                Sections.CLASS,
                PointCovariance.POINTS,
                ITERATIONS);
    }

    @Override
    public Result solve(Snapshot network, Options options, Progress progress) {
        Result.Builder result = Result.builder(network);
        attempt(network, options, progress, result, Adjustment::run);
        return result.build();
    }

    /** Does all that comes before the iteration, for another solver to go on. */
    public static Optional<Adjustment.Prepared> prepare(Snapshot network, Progress progress, Result.Builder result) {
        List<Adjustment.Prepared> prepared = new ArrayList<>();
        attempt(network, Options.NONE, progress, result, adjustment -> prepared.add(adjustment.prepare()));
        return prepared.stream().findFirst();
    }

    private static void attempt(
            Snapshot network, Options options, Progress progress, Result.Builder result, Consumer<Adjustment> work) {
        progress.checkCancelled();
        Selection selection = new Selection(network);
        List<Finding> errors = InputChecks.errors(selection);
        errors.forEach(error -> result.finding(Remedies.attach(network, error)));
        if (errors.isEmpty()) {
            Adjustment adjustment = new Adjustment(selection, options, progress, result);
            Optional<Finding> failure = Optional.empty();
            try {
                work.accept(adjustment);
            } catch (Refusal unsolvable) {
                failure = Optional.of(unsolvable.finding());
            }
            new Mistakes(network, adjustment.grossMisfits(), adjustment.allFit(), progress)
                    .findings(failure.isPresent() ? Severity.ERROR : Severity.WARNING)
                    .forEach(result::cause);
            failure.ifPresent(error -> result.finding(Remedies.attach(network, error)));
        }
        for (Finding omission : selection.omissions()) {
            result.omission(Remedies.attach(network, omission));
            Names.misspellings(network, omission.code().equals("point-undeclared") ? omission.points() : List.of())
                    .forEach(result::cause);
        }
        InputChecks.assumedHeights(selection).ifPresent(result::finding);
    }
}
