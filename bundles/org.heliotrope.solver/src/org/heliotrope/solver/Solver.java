package org.heliotrope.solver;

import java.util.List;
import org.heliotrope.model.snapshot.Snapshot;

/**
 * A method of computation, registered with the {@code org.heliotrope.solver.solvers} extension point. A new instance
 * is made for each run, on any thread.
 */
public interface Solver {
    /** The options that it takes. The command line and the IDE's form are made from them. */
    default List<Option> options() {
        return List.of();
    }

    /** Computes a result. A network that cannot be solved gives a result with an error finding, not an exception. */
    Result solve(Snapshot network, Options options, Progress progress);
}
