package org.heliotrope.solver.network.selection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliotrope.model.Axis;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;

/**
 * Which points and which orientation each observation refers to, as indices. A <em>component</em> is one coordinate
 * of one point, numbered 3·point + axis.
 */
public final class Topology {
    /** The ends of an observation: station, target and backsight. */
    public static final int ENDS = 3;

    private record SetKey(int group, String station, int set) {}

    private final int[] ends;
    private final int[] setOf;
    private final int setCount;

    Topology(Snapshot network) {
        List<ObservationData> observations = network.observations();
        ends = new int[ENDS * observations.size()];
        setOf = new int[observations.size()];
        Arrays.fill(ends, -1);
        Map<SetKey, Integer> sets = new HashMap<>();
        Shares.forEach(observations.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                List<String> names = observations.get(i).points();
                for (int end = 0; end < names.size(); end++) {
                    ends[ENDS * i + end] = network.indexOf(names.get(end));
                }
            }
        });
        for (int i = 0; i < observations.size(); i++) {
            ObservationData observation = observations.get(i);
            setOf[i] = observation.type() != ObservationType.DIRECTION
                    ? -1
                    : sets.computeIfAbsent(
                            new SetKey(observation.group(), observation.from(), observation.set()), key -> sets.size());
        }
        setCount = sets.size();
    }

    public static int component(int point, Axis axis) {
        return 3 * point + axis.ordinal();
    }

    /** The point at one end, or −1. */
    public int end(int observation, int end) {
        return ends[ENDS * observation + end];
    }

    /** The declared points of an observation. */
    public IntStream points(int observation) {
        return Arrays.stream(ends, ENDS * observation, ENDS * observation + ENDS)
                .filter(point -> point >= 0);
    }

    public int from(int observation) {
        return end(observation, 0);
    }

    public int to(int observation) {
        return end(observation, 1);
    }

    public int backsight(int observation) {
        return end(observation, 2);
    }

    /** The direction set of a direction, or −1. */
    public int set(int observation) {
        return setOf[observation];
    }

    public int setCount() {
        return setCount;
    }
}
