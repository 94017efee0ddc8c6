package org.heliotrope.solver.registry;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.junit.jupiter.api.Test;

class SolversTest {
    private static Result run(Solver solver, Progress progress) {
        return Solvers.guarded("broken", () -> solver, Snapshot.of(Networks.create()), Options.NONE, progress);
    }

    @Test
    void aSolverThatThrowsGivesAFindingThatNamesIt() {
        Result result = run(
                (network, options, progress) -> {
                    throw new ArithmeticException();
                },
                Progress.NONE);
        assertFalse(result.isSolved());
        assertTrue(result.findings().get(0).message().contains("\"broken\""));
    }

    @Test
    void cancellationIsNoFinding() {
        assertThrows(
                CancellationException.class,
                () -> run(
                        (network, options, progress) -> {
                            progress.checkCancelled();
                            return Result.builder(network).build();
                        },
                        () -> true));
    }
}
