package org.heliotrope.solver.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Finds a full set of independent loops in a graph, each as short as the ones before it allow. */
public final class Loops {
    /** An edge, and +1 or −1 as it is run with or against its direction. */
    public record Step(int edge, int sign) {}

    /** The parent edge of a vertex that no tree has reached yet. */
    private static final int UNREACHED = -2;

    private final int[][] ends;
    private final int root;
    private final List<List<Integer>> edgesAt;
    private final boolean[] open;
    private final int[] parentEdge;
    private final int[] reachedBy;
    private final int[] seenIn;
    private final List<List<Step>> loops = new ArrayList<>();
    private int search;

    /**
     * @param ends the two vertices of each edge
     * @param root the vertex from which the spanning tree grows first
     */
    public Loops(int vertices, int[][] ends, int root) {
        this.ends = ends;
        this.root = root;
        edgesAt = Stream.<List<Integer>>generate(ArrayList::new).limit(vertices).toList();
        for (int edge = 0; edge < ends.length; edge++) {
            edgesAt.get(ends[edge][0]).add(edge);
            edgesAt.get(ends[edge][1]).add(edge);
        }
        open = new boolean[ends.length];
        parentEdge = new int[vertices];
        reachedBy = new int[vertices];
        seenIn = new int[vertices];
        Arrays.fill(parentEdge, UNREACHED);
        grow(root);
        for (int vertex = 0; vertex < vertices; vertex++) {
            grow(vertex);
        }
    }

    /** Each is a run of steps that ends where it began. */
    public List<List<Step>> all() {
        return loops;
    }

    /** The steps along the spanning tree to a vertex, from the root of its part. */
    public List<Step> pathTo(int vertex) {
        return trace(vertex, parentEdge);
    }

    /** The vertices of a loop in order, the first again at the end. One that runs through the root is a route between two of its neighbours. */
    public List<Integer> route(List<Step> loop) {
        List<Integer> vertices = new ArrayList<>(loop.stream().map(this::start).toList());
        int at = vertices.indexOf(root);
        if (at < 0) {
            vertices.add(vertices.get(0));
            return List.copyOf(vertices);
        }
        Collections.rotate(vertices, -at);
        return List.copyOf(vertices.subList(1, vertices.size()));
    }

    public int start(Step step) {
        return ends[step.edge][step.sign > 0 ? 0 : 1];
    }

    /** Breadth first. An edge to a vertex that is done closes a loop, through the edges that are open by then. */
    private void grow(int seed) {
        if (parentEdge[seed] != UNREACHED) {
            return;
        }
        parentEdge[seed] = -1;
        Deque<Integer> waiting = new ArrayDeque<>(List.of(seed));
        while (!waiting.isEmpty()) {
            int vertex = waiting.remove();
            for (int edge : edgesAt.get(vertex)) {
                int other = other(edge, vertex);
                if (parentEdge[other] == UNREACHED) {
                    parentEdge[other] = edge;
                    waiting.add(other);
                } else if (!open[edge]) {
                    List<Step> loop = new ArrayList<>(List.of(new Step(edge, 1)));
                    loop.addAll(shortestPath(ends[edge][1], ends[edge][0]));
                    loops.add(loop);
                }
                open[edge] = true;
            }
        }
    }

    private List<Step> shortestPath(int from, int to) {
        seenIn[from] = ++search;
        reachedBy[from] = -1;
        Deque<Integer> waiting = new ArrayDeque<>(List.of(from));
        while (seenIn[to] != search) {
            int vertex = waiting.remove();
            for (int edge : edgesAt.get(vertex)) {
                int other = other(edge, vertex);
                if (open[edge] && seenIn[other] != search) {
                    seenIn[other] = search;
                    reachedBy[other] = edge;
                    waiting.add(other);
                }
            }
        }
        return trace(to, reachedBy);
    }

    private List<Step> trace(int end, int[] edgeInto) {
        List<Step> path = new ArrayList<>();
        for (int vertex = end; edgeInto[vertex] >= 0; vertex = other(edgeInto[vertex], vertex)) {
            path.add(new Step(edgeInto[vertex], ends[edgeInto[vertex]][1] == vertex ? 1 : -1));
        }
        Collections.reverse(path);
        return path;
    }

    private int other(int edge, int vertex) {
        return ends[edge][0] + ends[edge][1] - vertex;
    }
}
