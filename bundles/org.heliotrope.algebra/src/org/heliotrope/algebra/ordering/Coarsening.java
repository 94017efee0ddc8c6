package org.heliotrope.algebra.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A graph of about half the size, made by joining each vertex to the free neighbour with the heaviest edge. */
record Coarsening(Graph graph, int[] edgeWeights, int[] coarseOf) {
    /** Vertices are shuffled within a window only, which keeps the matching random and the memory access local. */
    private static final int SHUFFLE_WINDOW = 256;

    static Coarsening of(Graph fine, int[] fineWeights, SplittableRandom random) {
        int[] mate = match(fine, fineWeights, random);
        int[] coarseOf = new int[fine.size()];
        int size = 0;
        for (int v = 0; v < fine.size(); v++) {
            coarseOf[v] = mate[v] < v ? coarseOf[mate[v]] : size++;
        }
        int[] start = new int[size + 1];
        int[] weights = new int[size];
        int[] neighbours = new int[fine.start()[fine.size()]];
        int[] edgeWeights = new int[neighbours.length];
        int[] slot = new int[size];
        Arrays.fill(slot, -1);
        int end = 0;
        for (int v = 0; v < fine.size(); v++) {
            if (mate[v] < v) {
                continue;
            }
            int coarse = coarseOf[v];
            for (int member = v; member >= 0; member = member == mate[v] ? -1 : mate[v]) {
                weights[coarse] += fine.weights()[member];
                for (int e = fine.start()[member]; e < fine.start()[member + 1]; e++) {
                    int target = coarseOf[fine.neighbours()[e]];
                    if (target == coarse) {
                        continue;
                    }
                    if (slot[target] < start[coarse]) {
                        slot[target] = end;
                        neighbours[end++] = target;
                    }
                    edgeWeights[slot[target]] += fineWeights[e];
                }
            }
            start[coarse + 1] = end;
        }
        return new Coarsening(new Graph(start, neighbours, weights), edgeWeights, coarseOf);
    }

    private static int[] match(Graph graph, int[] edgeWeights, SplittableRandom random) {
        int[] visit = new int[graph.size()];
        for (int v = 0; v < visit.length; v++) {
            int other = v - random.nextInt(Math.min(v + 1, SHUFFLE_WINDOW));
            visit[v] = visit[other];
            visit[other] = v;
        }
        int heaviest = Math.max(1, graph.totalWeight() / 30);
        int[] mate = new int[graph.size()];
        Arrays.fill(mate, -1);
        for (int v : visit) {
            if (mate[v] >= 0) {
                continue;
            }
            int best = v;
            int bestWeight = 0;
            for (int e = graph.start()[v]; e < graph.start()[v + 1]; e++) {
                int u = graph.neighbours()[e];
                if (mate[u] < 0 && edgeWeights[e] > bestWeight && graph.weights()[u] + graph.weights()[v] <= heaviest) {
                    best = u;
                    bestWeight = edgeWeights[e];
                }
            }
            mate[v] = best;
            mate[best] = v;
        }
        return mate;
    }
}
