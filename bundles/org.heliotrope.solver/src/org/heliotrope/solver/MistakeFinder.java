package org.heliotrope.solver;

import java.util.List;
import org.heliotrope.model.snapshot.Snapshot;

/**
 * A kind of mistake, registered with the {@code org.heliotrope.solver.mistakes} extension point. It only says where the mistake may have been made.
 * The network solver tries each suspicion against all others, and reports one only if the net then fits significantly better.
 */
public interface MistakeFinder {
    /**
     * It is asked only when observations do not fit, perhaps several times.
     *
     * @param network with the mistakes that have been found so far undone
     * @param worst the positions of a few of the observations that fit worst, the worst first
     */
    List<Suspicion> suspect(Snapshot network, List<Integer> worst);
}
