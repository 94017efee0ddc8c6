package org.heliotrope.solver.network.estimation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/** Numbers the unknowns node by node. A node is a point's coordinates with the first few orientations at it. */
public final class Unknowns {
    private static final int ORIENTATIONS_IN_POINT_NODE = 2;

    private final int[] ofComponent;
    /** The sets, and after them the parameters. */
    private final int[] ofSet;

    private final int setCount;
    /** The component of each unknown, or −1 − set for an orientation. */
    private final int[] meaning;

    private final int[] nodeOf;
    private final int[] nodeStart;
    private final int estimatedCount;
    private int count;
    private int nodeCount;

    /** @param sharedNodes the sizes of the nodes of the shared errors, which come last */
    Unknowns(Selection selection, List<Integer> sharedNodes) {
        Topology topology = selection.topology();
        ofComponent = new int[3 * selection.pointCount()];
        setCount = topology.setCount();
        ofSet = new int[setCount + selection.parameters().all().size()];
        meaning = new int
                [ofComponent.length
                        + ofSet.length
                        + sharedNodes.stream().mapToInt(Integer::intValue).sum()];
        nodeOf = new int[meaning.length];
        nodeStart = new int[meaning.length + 1];
        Arrays.fill(ofComponent, -1);
        Arrays.fill(ofSet, -1);
        int[] firstSetAt = new int[selection.pointCount()];
        int[] nextSet = new int[ofSet.length];
        Arrays.fill(firstSetAt, -1);
        BitSet seen = new BitSet();
        for (int i : selection.observations()) {
            int set = topology.set(i);
            if (set >= 0 && !seen.get(set)) {
                seen.set(set);
                nextSet[set] = firstSetAt[topology.from(i)];
                firstSetAt[topology.from(i)] = set;
            }
        }
        for (int p = 0; p < selection.pointCount(); p++) {
            for (Axis axis : Selection.AXES) {
                if (selection.isUnknown(p, axis)) {
                    ofComponent[Topology.component(p, axis)] = add(Topology.component(p, axis));
                }
            }
            int sets = 0;
            for (int set = firstSetAt[p]; set >= 0; set = nextSet[set]) {
                if (sets++ >= ORIENTATIONS_IN_POINT_NODE) {
                    closeNode();
                }
                ofSet[set] = add(-1 - set);
            }
            closeNode();
        }
        for (int parameter = 0; setCount + parameter < ofSet.length; parameter++) {
            if (selection.parameters().isUnknown(parameter)) {
                ofSet[setCount + parameter] = add(-1 - setCount - parameter);
                closeNode();
            }
        }
        estimatedCount = count;
        for (int size : sharedNodes) {
            for (int k = 0; k < size; k++) {
                add(-1);
            }
            closeNode();
        }
    }

    public int ofParameter(int parameter) {
        return ofSet[setCount + parameter];
    }

    /** The parameter that an unknown stands for; negative for any other. */
    int parameter(int unknown) {
        return unknown >= estimatedCount ? -1 : -1 - meaning[unknown] - setCount;
    }

    /** Without the shared errors, which only stand in for correlations. */
    public int estimatedCount() {
        return estimatedCount;
    }

    /** The size of the normal equations. */
    public int count() {
        return count;
    }

    /** The unknown of a coordinate, or −1. */
    public int of(int point, Axis axis) {
        return ofComponent[Topology.component(point, axis)];
    }

    public int ofSet(int set) {
        return ofSet[set];
    }

    boolean isCoordinate(int unknown) {
        return meaning[unknown] >= 0;
    }

    int point(int coordinateUnknown) {
        return meaning[coordinateUnknown] / 3;
    }

    Axis axis(int coordinateUnknown) {
        return Selection.AXES.get(meaning[coordinateUnknown] % 3);
    }

    int nodeCount() {
        return nodeCount;
    }

    int nodeOf(int unknown) {
        return nodeOf[unknown];
    }

    int nodeStart(int node) {
        return nodeStart[node];
    }

    int nodeSize(int node) {
        return nodeStart[node + 1] - nodeStart[node];
    }

    public void correct(Estimate estimate, double[] step, double factor) {
        for (int u = 0; u < estimatedCount; u++) {
            if (isCoordinate(u)) {
                estimate.coordinates()[meaning[u]] += factor * step[u];
            } else if (parameter(u) >= 0) {
                estimate.parameters()[parameter(u)] += factor * step[u];
            } else {
                estimate.orientations()[-1 - meaning[u]] += factor * step[u];
            }
        }
    }

    /** The largest change of a coordinate. */
    public double largestShift(double[] step) {
        double largest = 0;
        for (int u = 0; u < estimatedCount; u++) {
            if (isCoordinate(u)) {
                largest = Math.max(largest, Math.abs(step[u]));
            }
        }
        return largest;
    }

    private int add(int what) {
        meaning[count] = what;
        nodeOf[count] = nodeCount;
        return count++;
    }

    private void closeNode() {
        if (count > nodeStart[nodeCount]) {
            nodeStart[++nodeCount] = count;
        }
    }
}
