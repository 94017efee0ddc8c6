package org.heliotrope.solver.network.closures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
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
        Map<List<Integer>, ObservationData> zeniths = new HashMap<>();
        Map<List<Integer>, List<Value>> measured = new LinkedHashMap<>();
        Arrays.stream(selection.observations())
                .filter(index -> selection.observation(index).type() == ObservationType.ZENITH_ANGLE)
                .forEach(index -> zeniths.put(
                        List.of(selection.observation(index).group(), topology.from(index), topology.to(index)),
                        selection.observation(index)));
        for (int index : selection.observations()) {
            ObservationData given = selection.observation(index);
            Value value = new Value(given.value(), given.sigma() * given.sigma());
            ObservationData zenith = given.type() == ObservationType.SLOPE_DISTANCE
                            && selection.network().frame().isFlat()
                    ? zeniths.get(List.of(given.group(), topology.from(index), topology.to(index)))
                    : null;
            if (given.type() == ObservationType.DIRECTION) {
                set(topology.from(index), topology.set(index)).putIfAbsent(topology.to(index), value);
            } else if (given.type() == ObservationType.ANGLE) {
                set(topology.from(index), -1 - index).putAll(new TreeMap<>(Map.of(topology.to(index), value)));
                set(topology.from(index), -1 - index).putIfAbsent(topology.backsight(index), new Value(0, 0));
            } else if (given.type() == ObservationType.DISTANCE && given.surface() == Surface.GROUND
                    || zenith != null && zenith.heightOffset() == given.heightOffset()) {
                double angle = zenith == null ? Math.PI / 2 : zenith.value();
                measured.computeIfAbsent(List.of(topology.from(index), topology.to(index)), any -> new ArrayList<>())
                        .add(new Value(
                                given.value() * Math.abs(Math.sin(angle)),
                                value.variance
                                        + Math.pow(
                                                zenith == null ? 0 : given.value() * Math.cos(angle) * zenith.sigma(),
                                                2)));
            }
        }
        measured.forEach((ends, values) -> lengths.put(ends, mean(values)));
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
        return mean(Stream.of(List.of(a, b), List.of(b, a))
                .flatMap(ends -> Stream.ofNullable(lengths.get(ends)))
                .toList());
    }

    private Map<Integer, Value> set(int station, int key) {
        return sets.computeIfAbsent(station, any -> new LinkedHashMap<>())
                .computeIfAbsent(key, any -> new LinkedHashMap<>());
    }
}
