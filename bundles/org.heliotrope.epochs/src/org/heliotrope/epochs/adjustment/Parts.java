package org.heliotrope.epochs.adjustment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;

/** The parts into which some kinds of observation join the points of a net, by union and find. */
final class Parts {
    private final int[] parent;
    private final BitSet observed = new BitSet();
    private int largest;

    Parts(Snapshot network, Predicate<ObservationData> joins) {
        parent = IntStream.range(0, network.points().size()).toArray();
        for (ObservationData observation : network.observations()) {
            int[] ends =
                    observation.points().stream().mapToInt(network::indexOf).toArray();
            if (observation.enabled()
                    && joins.test(observation)
                    && Arrays.stream(ends).allMatch(end -> end >= 0)) {
                for (int end : ends) {
                    observed.set(end);
                    parent[root(end)] = root(ends[0]);
                }
            }
        }
        int[] sizes = new int[parent.length];
        for (int point : observed.stream().toArray()) {
            sizes[root(point)]++;
            if (sizes[root(point)] > sizes[largest]) {
                largest = root(point);
            }
        }
    }

    boolean isObserved(int point) {
        return observed.get(point);
    }

    boolean isInLargest(int point) {
        return root(point) == largest;
    }

    private int root(int point) {
        int at = point;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
