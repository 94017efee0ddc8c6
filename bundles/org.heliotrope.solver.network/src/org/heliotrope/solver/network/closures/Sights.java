package org.heliotrope.solver.network.closures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Surface;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/** The horizontal angles and lengths that were measured, looked up by their points. */
final class Sights {
    /** A set with more targets is a detail survey, whose pairs would be too many to try. */
    private static final int LARGEST_SET = 40;

    /** A value with its variance. */
    record Value(double value, double variance) {}

    /** By station and target, the mean horizontal length measured from there. */
    final Map<List<Integer>, Value> lengths = new LinkedHashMap<>();

    /** By station, its sets; an angle is a set of two. */
    private final Map<Integer, Map<Integer, Map<Integer, Value>>> sets = new TreeMap<>();

    Sights(Selection selection) {
        Topology topology = selection.topology();
        Map<List<Integer>, ObservationData> zeniths = zenithsBySight(selection);
        Map<List<Integer>, List<Value>> measured = new LinkedHashMap<>();
        for (int index : selection.observations()) {
            ObservationData given = selection.observation(index);
            int from = topology.from(index);
            int to = topology.to(index);
            Value value = new Value(given.value(), given.sigma() * given.sigma());
            if (given.type() == ObservationType.DIRECTION) {
                set(from, topology.set(index)).putIfAbsent(to, value);
            } else if (given.type() == ObservationType.ANGLE) {
                Map<Integer, Value> pair = set(from, -1 - index);
                pair.put(to, value);
                pair.putIfAbsent(topology.backsight(index), new Value(0, 0));
            } else if (given.type() == ObservationType.DISTANCE && given.surface() == Surface.GROUND) {
                measured.computeIfAbsent(List.of(from, to), any -> new ArrayList<>())
                        .add(value);
            } else if (given.type() == ObservationType.SLOPE_DISTANCE
                    && selection.network().frame().isFlat()) {
                ObservationData zenith = zeniths.get(List.of(given.group(), from, to));
                if (zenith != null && zenith.heightOffset() == given.heightOffset()) {
                    measured.computeIfAbsent(List.of(from, to), any -> new ArrayList<>())
                            .add(horizontal(value, zenith));
                }
            }
        }
        measured.forEach((ends, values) -> lengths.put(ends, mean(values)));
    }

    /** The last zenith angle of each group, station and target. */
    private static Map<List<Integer>, ObservationData> zenithsBySight(Selection selection) {
        Topology topology = selection.topology();
        Map<List<Integer>, ObservationData> zeniths = new HashMap<>();
        for (int index : selection.observations()) {
            ObservationData given = selection.observation(index);
            if (given.type() == ObservationType.ZENITH_ANGLE) {
                zeniths.put(List.of(given.group(), topology.from(index), topology.to(index)), given);
            }
        }
        return zeniths;
    }

    /** s |sin z|, on a flat earth. The variance of s is taken whole, which errs on the safe side. */
    private static Value horizontal(Value slope, ObservationData zenith) {
        double length = slope.value * Math.abs(Math.sin(zenith.value()));
        double errorByZenith = slope.value * Math.cos(zenith.value()) * zenith.sigma();
        return new Value(length, slope.variance + Math.pow(errorByZenith, 2));
    }

    /** Repeats share centring and weather, so their mean is taken as no better than one. */
    static Value mean(List<Value> values) {
        return new Value(
                values.stream().mapToDouble(Value::value).average().orElseThrow(),
                values.stream().mapToDouble(Value::variance).average().orElseThrow());
    }

    Set<Integer> stations() {
        return sets.keySet();
    }

    List<Integer> targets(int station) {
        return sets.getOrDefault(station, Map.of()).values().stream()
                .filter(set -> set.size() <= LARGEST_SET)
                .flatMap(set -> set.keySet().stream())
                .distinct()
                .limit(LARGEST_SET)
                .toList();
    }

    /** In the frame's sense, from the first set that has both targets. */
    Optional<Value> angle(int station, int from, int to) {
        for (Map<Integer, Value> set : sets.getOrDefault(station, Map.of()).values()) {
            Value left = set.get(from);
            Value right = set.get(to);
            if (left != null && right != null) {
                return Optional.of(new Value(Angles.signed(right.value - left.value), left.variance + right.variance));
            }
        }
        return Optional.empty();
    }

    Value length(int a, int b) {
        List<Value> bothWays = new ArrayList<>();
        for (List<Integer> ends : List.of(List.of(a, b), List.of(b, a))) {
            Value length = lengths.get(ends);
            if (length != null) {
                bothWays.add(length);
            }
        }
        return mean(bothWays);
    }

    private Map<Integer, Value> set(int station, int key) {
        return sets.computeIfAbsent(station, any -> new LinkedHashMap<>())
                .computeIfAbsent(key, any -> new LinkedHashMap<>());
    }
}
