package org.heliotrope.solver.network;

import java.util.List;
import java.util.Optional;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.PointCovariance;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.network.assessment.Appraisal;
import org.heliotrope.solver.network.blunders.BlunderSearch;
import org.heliotrope.solver.network.blunders.VarianceComponents;
import org.heliotrope.solver.network.closures.Closures;
import org.heliotrope.solver.network.diagnosis.Mistakes;
import org.heliotrope.solver.network.diagnosis.Names;
import org.heliotrope.solver.network.levelling.Sections;
import org.heliotrope.solver.network.planning.Planning;
import org.heliotrope.solver.network.precision.PositionalTolerance;
import org.heliotrope.solver.network.selection.InputChecks;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.solution.Estimation;
import org.heliotrope.solver.network.solution.Fit;
import org.heliotrope.solver.network.solution.Solution;
import org.heliotrope.solver.network.start.Start;
import org.heliotrope.solver.network.text.Code;

/** Adjusts a whole net by least squares: select, start, estimate, assess, explain. Each stage returns its part of the result. */
public final class NetworkSolver implements Solver {
    /**
     * A net at its starting values.
     *
     * @param fit nothing if it cannot be adjusted
     * @param notes what was left out, and why
     */
    public record Prepared(Optional<Fit> fit, Result notes) {}

    @Override
    public List<Option> options() {
        return List.of(
                BlunderSearch.METHOD,
                VarianceComponents.WHEN,
                Planning.REQUIRED,
                PositionalTolerance.TOLERANCE,
                PositionalTolerance.CORNERS,
                Closures.WHEN,
                Closures.LEVELLING,
                Sections.CLASS,
                PointCovariance.POINTS,
                Estimation.ITERATIONS);
    }

    @Override
    public Result solve(Snapshot network, Options options, Progress progress) {
        progress.checkCancelled();
        Selection selected = Selection.of(network);
        Result checked = InputChecks.of(selected);
        if (!checked.isSolved()) {
            return gather(selected, List.of(checked));
        }
        progress.step("starting values");
        Result closures = Closures.check(selected, options);
        Start start = Start.find(selected, progress);
        Solution solution = new Estimation(selected, start, options, progress).solve();
        Optional<Appraisal> appraisal = solution.fit().map(fit -> Appraisal.of(fit, options, progress));
        Result assessed = appraisal.map(Appraisal::result).orElse(checked);
        Result.Builder result = gather(solution.selection(), List.of(solution.notes(), assessed, closures)).toBuilder();
        boolean allFit = appraisal.isPresent()
                && solution.selection().observations().length
                        == start.selection().observations().length
                && appraisal.get().tests().stream().noneMatch(tested -> Math.abs(tested.w()) > 10);
        new Mistakes(network, start.misfits(), allFit, progress)
                .findings(solution.fit().isEmpty() ? Severity.ERROR : Severity.WARNING)
                .forEach(result::cause);
        Names.twins(network, assessed.points(), assessed.lines()).forEach(result::finding);
        for (Finding omission : selected.omissions()) {
            Names.misspellings(network, Code.POINT_UNDECLARED.isOf(omission) ? omission.points() : List.of())
                    .forEach(result::cause);
        }
        return result.build();
    }

    /** The stages before the iteration, for another solver to go on. */
    public static Prepared prepare(Snapshot network, Progress progress) {
        progress.checkCancelled();
        Selection selected = Selection.of(network);
        Result checked = InputChecks.of(selected);
        if (!checked.isSolved()) {
            return new Prepared(Optional.empty(), gather(selected, List.of(checked)));
        }
        Solution solution = new Estimation(selected, Start.find(selected, progress), Options.NONE, progress).prepare();
        return new Prepared(solution.fit(), gather(solution.selection(), List.of(solution.notes())));
    }

    /** @param left what took part in the end */
    private static Result gather(Selection left, List<Result> parts) {
        Result.Builder result = Result.builder(left.network());
        parts.forEach(result::include);
        left.omissions().forEach(result::omission);
        InputChecks.assumedHeights(left).ifPresent(result::finding);
        return result.build();
    }
}
