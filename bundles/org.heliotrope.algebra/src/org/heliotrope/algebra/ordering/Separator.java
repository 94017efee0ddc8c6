package org.heliotrope.algebra.ordering;

/**
 * A vertex separator, improved by passes in the manner of Fiduccia and Mattheyses: vertices leave it for one side,
 * which pulls their neighbours in from the other, and the moves past the best state are taken back.
 */
final class Separator {
    static final byte MIDDLE = 2;

    private static final double LARGEST_SHARE = 0.6;
    private static final int PASSES = 12;
    private static final int FRUITLESS_MOVES = 200;

    private final Graph graph;
    private final byte[] sides;
    private final int[] sideWeights = new int[3];
    private final GainQueue queue;
    /** Vertices in the order in which they changed place; each entered the separator or left it. */
    private final int[] changes;

    private int changeCount;

    private Separator(Graph graph, byte[] sides) {
        this.graph = graph;
        this.sides = sides;
        queue = new GainQueue(graph.size());
        changes = new int[2 * graph.size()];
        for (int v = 0; v < sides.length; v++) {
            sideWeights[sides[v]] += graph.weights()[v];
        }
    }

    static Separator refined(Graph graph, byte[] sides) {
        Separator separator = new Separator(graph, sides);
        int side = separator.sideWeights[0] < separator.sideWeights[1] ? 0 : 1;
        int idle = 0;
        for (int pass = 0; pass < PASSES && idle < 2; pass++) {
            idle = separator.improveTowards((byte) (side ^ (pass & 1))) ? 0 : idle + 1;
        }
        return separator;
    }

    byte[] sides() {
        return sides;
    }

    /** The separator's weight, with the balance of the sides breaking ties. */
    long cost() {
        return ((long) sideWeights[MIDDLE] << Integer.SIZE) + Math.abs(sideWeights[0] - sideWeights[1]);
    }

    private boolean improveTowards(byte side) {
        byte other = (byte) (1 - side);
        queue.clear();
        for (int v = 0; v < sides.length; v++) {
            if (sides[v] == MIDDLE) {
                queue.add(v, gain(v, other));
            }
        }
        double limit = LARGEST_SHARE * (sideWeights[0] + sideWeights[1] + sideWeights[MIDDLE]);
        int patience = Math.min(FRUITLESS_MOVES, 3 * queue.size());
        long best = cost();
        int kept = 0;
        int fruitless = 0;
        changeCount = 0;
        while (queue.size() > 0 && fruitless++ < patience) {
            int v = queue.poll();
            if (sideWeights[side] + graph.weights()[v] > limit) {
                break;
            }
            move(v, side, other);
            if (cost() < best) {
                best = cost();
                kept = changeCount;
                fruitless = 0;
            }
        }
        for (int c = changeCount - 1; c >= kept; c--) {
            place(changes[c], sides[changes[c]] == MIDDLE ? other : MIDDLE);
        }
        return kept > 0;
    }

    private void move(int vertex, byte side, byte other) {
        int[] start = graph.start();
        int[] neighbours = graph.neighbours();
        place(vertex, side);
        changes[changeCount++] = vertex;
        for (int e = start[vertex]; e < start[vertex + 1]; e++) {
            int pulled = neighbours[e];
            if (sides[pulled] != other) {
                continue;
            }
            for (int f = start[pulled]; f < start[pulled + 1]; f++) {
                if (sides[neighbours[f]] == MIDDLE) {
                    queue.raise(neighbours[f], graph.weights()[pulled]);
                }
            }
            place(pulled, MIDDLE);
            changes[changeCount++] = pulled;
            queue.add(pulled, gain(pulled, other));
        }
    }

    private int gain(int vertex, byte other) {
        int gain = graph.weights()[vertex];
        for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
            if (sides[graph.neighbours()[e]] == other) {
                gain -= graph.weights()[graph.neighbours()[e]];
            }
        }
        return gain;
    }

    private void place(int vertex, byte side) {
        sideWeights[sides[vertex]] -= graph.weights()[vertex];
        sideWeights[side] += graph.weights()[vertex];
        sides[vertex] = side;
    }
}
