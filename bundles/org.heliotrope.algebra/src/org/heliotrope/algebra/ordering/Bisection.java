package org.heliotrope.algebra.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds a vertex separator on a coarsened graph and refines it level by level (Karypis and Kumar 1998). */
final class Bisection {
    private static final int COARSEST_SIZE = 60;
    private static final int TRIALS = 4;

    private Bisection() {}

    /** Returns for each vertex of a connected graph its side, 0 or 1, or {@link Separator#MIDDLE}. */
    static byte[] of(Graph graph) {
        int[] edgeWeights = new int[graph.neighbours().length];
        Arrays.fill(edgeWeights, 1);
        return bisect(graph, edgeWeights, new SplittableRandom(graph.size())).sides();
    }

    private static Separator bisect(Graph graph, int[] edgeWeights, SplittableRandom random) {
        if (graph.size() <= COARSEST_SIZE) {
            return bestGrown(graph, random);
        }
        Coarsening coarse = Coarsening.of(graph, edgeWeights, random);
        if (coarse.graph().size() > 0.9 * graph.size()) {
            return bestGrown(graph, random);
        }
        byte[] coarseSides =
                bisect(coarse.graph(), coarse.edgeWeights(), random).sides();
        byte[] sides = new byte[graph.size()];
        for (int v = 0; v < sides.length; v++) {
            sides[v] = coarseSides[coarse.coarseOf()[v]];
        }
        return Separator.refined(graph, sides);
    }

    private static Separator bestGrown(Graph graph, SplittableRandom random) {
        Separator best = Separator.refined(graph, grow(graph, random.nextInt(graph.size())));
        for (int trial = 1; trial < TRIALS; trial++) {
            Separator other = Separator.refined(graph, grow(graph, random.nextInt(graph.size())));
            if (other.cost() < best.cost()) {
                best = other;
            }
        }
        return best;
    }

    /** Grows side 0 breadth first until it weighs as much as side 1; its frontier is the separator. */
    private static byte[] grow(Graph graph, int seed) {
        byte[] sides = new byte[graph.size()];
        Arrays.fill(sides, (byte) 1);
        int[] queue = new int[graph.size()];
        queue[0] = seed;
        sides[seed] = Separator.MIDDLE;
        int surplus = graph.totalWeight() - graph.weights()[seed];
        int tail = 1;
        for (int head = 0; head < tail && surplus > 0; head++) {
            int v = queue[head];
            sides[v] = 0;
            surplus -= graph.weights()[v];
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int u = graph.neighbours()[e];
                if (sides[u] == 1) {
                    sides[u] = Separator.MIDDLE;
                    surplus -= graph.weights()[u];
                    queue[tail++] = u;
                }
            }
        }
        return sides;
    }
}
