package org.heliotrope.solver.network;

import java.util.List;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.network.selection.InputChecks;
import org.heliotrope.solver.network.selection.Selection;

/** Adjusts a whole net by least squares. */
public final class NetworkSolver implements Solver {
    private static final Option ITERATIONS = Option.integer(
            "iterations",
            "Most iterations",
            "The adjustment fails if it has not converged after this many steps.",
            50,
            1,
            1000);

    @Override
    public List<Option> options() {
        return List.of(ITERATIONS);
    }

    @Override
    public Result solve(Snapshot network, Options options, Progress progress) {
        Result.Builder result = Result.builder(network);
        Selection selection = new Selection(network);
        List<Finding> errors = InputChecks.errors(selection);
        errors.forEach(result::finding);
        try {
            if (errors.isEmpty()) {
                new Adjustment(selection, options.integer(ITERATIONS), progress, result).run();
            }
        } catch (NotSolvableException failure) {
            result.finding(failure.finding());
        }
        selection.omissions().forEach(result::omission);
InputChecks.assumedHeights(selection).ifPresent(result::finding);
        return result.build();
    }
}
