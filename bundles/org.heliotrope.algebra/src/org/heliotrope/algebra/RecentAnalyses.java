package org.heliotrope.algebra;

import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.heliotrope.algebra.ordering.Graph;
import org.heliotrope.algebra.ordering.NestedDissection;

/**
 * Remembers the structures of the last few graphs. An edit of a net, or a trial of a mistake, mostly leaves the graph as it was, and the
 * analysis depends on nothing else, so the result is that of a fresh run to the last digit.
 */
final class RecentAnalyses {
    private static final int KEPT = 3;
    /** A larger graph would hold too much memory after its net is closed. */
    private static final int MOST_VERTICES = 50_000;

    private record Analysis(Graph graph, Structure structure) {
        boolean isOf(Graph other) {
            return Arrays.equals(graph.weights(), other.weights())
                    && Arrays.equals(graph.start(), other.start())
                    && Arrays.equals(graph.neighbours(), other.neighbours());
        }
    }

    private static final Deque<Analysis> RECENT = new ConcurrentLinkedDeque<>();

    private RecentAnalyses() {}

    static Structure structureOf(Graph graph) {
        for (Analysis analysis : RECENT) {
            if (analysis.isOf(graph)) {
                return analysis.structure;
            }
        }
        Structure structure = new SymbolicAnalysis(graph, NestedDissection.order(graph)).structure();
        if (graph.size() <= MOST_VERTICES) {
            RECENT.addFirst(new Analysis(graph, structure));
            while (RECENT.size() > KEPT) {
                RECENT.pollLast();
            }
        }
        return structure;
    }
}
