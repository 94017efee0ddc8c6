package org.heliotrope.solver.registry;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.text.Code;

/** Turns whatever a solver throws into a failed result that names the solver and its plug-in. */
final class Guard {
    private Guard() {}

    interface Work {
        Result run() throws ExecutionException;
    }

    static Result run(String id, String plugin, Work work, Snapshot network, Progress progress) {
        try {
            return work.run();
        } catch (ExecutionException | RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError thrown) {
            progress.checkCancelled();
            Throwable fault = thrown instanceof ExecutionException ? Objects.requireNonNull(thrown.getCause()) : thrown;
            if (fault instanceof OutOfMemoryError) {
                return failure(network, Solvers.outOfMemory());
            }
            boolean explainsItself = fault instanceof IllegalStateException && fault.getMessage() != null;
            return failure(
                    network,
                    Code.SOLVER_FAULT.error(id, explainsItself ? fault.getMessage() : fault.toString(), plugin));
        }
    }

    static Result failure(Snapshot network, Finding error) {
        return Result.builder(network).finding(error).build();
    }
}
