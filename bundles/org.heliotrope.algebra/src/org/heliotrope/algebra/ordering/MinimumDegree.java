package org.heliotrope.algebra.ordering;

import java.util.Arrays;
import java.util.BitSet;

/** Orders the small leaves of a dissection by minimum degree, counting their neighbours in the separators too. */
final class MinimumDegree {
    private static final int UNSEEN = -1;
    private static final int ELIMINATED = -2;

    private final Graph graph;
    private final int[] local;

    MinimumDegree(Graph graph) {
        this.graph = graph;
        local = new int[graph.size()];
        Arrays.fill(local, UNSEEN);
    }

    void markEliminated(int vertex) {
        local[vertex] = ELIMINATED;
    }

    void order(int[] vertices, int[] order, int first) {
        BitSet[] adjacent = adjacency(vertices);
        int[] degree = new int[vertices.length];
        Arrays.setAll(degree, v -> adjacent[v].cardinality());
        for (int step = 0; step < vertices.length; step++) {
            int pivot = 0;
            for (int v = 1; v < vertices.length; v++) {
                if (degree[v] < degree[pivot]) {
                    pivot = v;
                }
            }
            order[first + step] = vertices[pivot];
            degree[pivot] = Integer.MAX_VALUE;
            BitSet clique = adjacent[pivot];
            for (int v = clique.nextSetBit(0); v >= 0 && v < vertices.length; v = clique.nextSetBit(v + 1)) {
                adjacent[v].or(clique);
                adjacent[v].clear(v);
                adjacent[v].clear(pivot);
                degree[v] = adjacent[v].cardinality();
            }
        }
    }

    private BitSet[] adjacency(int[] vertices) {
        int count = 0;
        for (int vertex : vertices) {
            local[vertex] = count++;
        }
        BitSet[] adjacent = new BitSet[vertices.length];
        for (int v = 0; v < vertices.length; v++) {
            adjacent[v] = new BitSet();
            for (int e = graph.start()[vertices[v]]; e < graph.start()[vertices[v] + 1]; e++) {
                int neighbour = graph.neighbours()[e];
                if (local[neighbour] == UNSEEN) {
                    local[neighbour] = count++;
                }
                if (local[neighbour] >= 0) {
                    adjacent[v].set(local[neighbour]);
                }
            }
        }
        for (int vertex : vertices) {
            markEliminated(vertex);
            for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
                local[graph.neighbours()[e]] = Math.min(local[graph.neighbours()[e]], UNSEEN);
            }
        }
        return adjacent;
    }
}
