package org.heliotrope.solver.network.start;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.equations.Horizon;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/**
 * The horizontal directions, with sets and angles at a station joined into <em>bundles</em> wherever they share a
 * target. A bundle has one unknown orientation. Azimuths and vectors form the bundle {@link #NORTH}.
 */
final class Rays {
    static final int NORTH = 0;

    /** A direction within a bundle. */
    record Ray(int station, int target, int bundle, double direction) {}

    private final List<List<Ray>> outgoing;
    private final List<List<Ray>> incoming;
    private final List<List<Ray>> bundles = new ArrayList<>();

    Rays(Selection selection, Legs legs) {
        outgoing = Stream.<List<Ray>>generate(ArrayList::new)
                .limit(selection.pointCount())
                .toList();
        incoming = Stream.<List<Ray>>generate(ArrayList::new)
                .limit(selection.pointCount())
                .toList();
        bundles.add(new ArrayList<>());
        Map<Integer, Map<Integer, Map<Integer, Double>>> setsByStation = new TreeMap<>();
        Topology topology = selection.topology();
        for (int index : selection.observations()) {
            ObservationData observation = selection.observation(index);
            int from = topology.from(index);
            int to = topology.to(index);
            if (observation.type() == ObservationType.AZIMUTH) {
                addAzimuth(setsByStation, from, to, observation.value());
            } else if (observation.type().isHorizontalAngle()) {
                boolean isAngle = observation.type() == ObservationType.ANGLE;
                Map<Integer, Double> set =
                        set(setsByStation, from, 1 + (isAngle ? topology.setCount() + index : topology.set(index)));
                set.putIfAbsent(to, observation.value());
                if (isAngle) {
                    set.putIfAbsent(topology.backsight(index), 0.0);
                }
            }
        }
        Horizon horizon = Horizon.of(selection.network().frame());
        for (int p = 0; p < selection.pointCount(); p++) {
            for (Legs.Leg leg : legs.at(p)) {
                if (leg.from == p && !Double.isNaN(leg.dx + leg.dy)) {
                    addAzimuth(
                            setsByStation,
                            p,
                            leg.to,
                            Math.atan2(horizon.east(leg.dx, leg.dy), horizon.north(leg.dx, leg.dy)));
                }
            }
        }
        setsByStation.forEach(this::join);
    }

    List<Ray> from(int station) {
        return outgoing.get(station);
    }

    List<Ray> to(int target) {
        return incoming.get(target);
    }

    List<Ray> inBundle(int bundle) {
        return bundles.get(bundle);
    }

    /** Whether no other ray concerns its target, as with a side shot. */
    boolean isLoneSight(Ray ray) {
        return to(ray.target).size() == 1 && from(ray.target).isEmpty();
    }

    /** The rays that run against this one. */
    List<Ray> opposite(Ray ray) {
        if (from(ray.target).isEmpty()) {
            return List.of();
        }
        List<Ray> candidates = from(ray.target).size() < to(ray.station).size() ? from(ray.target) : to(ray.station);
        List<Ray> opposite = new ArrayList<>(1);
        for (Ray other : candidates) {
            if (other.station == ray.target && other.target == ray.station) {
                opposite.add(other);
            }
        }
        return opposite;
    }

    private static void addAzimuth(
            Map<Integer, Map<Integer, Map<Integer, Double>>> sets, int from, int to, double azimuth) {
        set(sets, from, NORTH).putIfAbsent(to, azimuth);
        set(sets, to, NORTH).putIfAbsent(from, azimuth + Math.PI);
    }

    private static Map<Integer, Double> set(
            Map<Integer, Map<Integer, Map<Integer, Double>>> sets, int station, int key) {
        return sets.computeIfAbsent(station, any -> new TreeMap<>()).computeIfAbsent(key, any -> new LinkedHashMap<>());
    }

    /** @param sets the station's sets by key, azimuths first, each a map from target to direction */
    private void join(int station, Map<Integer, Map<Integer, Double>> sets) {
        Map<Integer, List<Integer>> keysByTarget = new HashMap<>();
        for (Map.Entry<Integer, Map<Integer, Double>> set : sets.entrySet()) {
            for (int target : set.getValue().keySet()) {
                keysByTarget.computeIfAbsent(target, any -> new ArrayList<>()).add(set.getKey());
            }
        }
        Set<Integer> taken = new HashSet<>();
        for (int first : sets.keySet()) {
            if (!taken.add(first)) {
                continue;
            }
            Map<Integer, Double> joined = new LinkedHashMap<>();
            Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
            while (!waiting.isEmpty()) {
                for (int target : merge(sets.getOrDefault(waiting.remove(), Map.of()), joined)) {
                    for (int key : keysByTarget.getOrDefault(target, List.of())) {
                        if (taken.add(key)) {
                            waiting.add(key);
                        }
                    }
                }
            }
            if (first != NORTH && !joined.isEmpty()) {
                bundles.add(new ArrayList<>());
            }
            int bundle = first == NORTH ? NORTH : bundles.size() - 1;
            joined.forEach((target, direction) -> add(new Ray(station, target, bundle, direction)));
        }
    }

    /** Turns a set onto the bundle and returns the targets that it adds. */
    private static List<Integer> merge(Map<Integer, Double> set, Map<Integer, Double> bundle) {
        List<Double> offsets = new ArrayList<>();
        List<Integer> added = new ArrayList<>();
        for (Map.Entry<Integer, Double> sight : set.entrySet()) {
            Double inBundle = bundle.get(sight.getKey());
            if (inBundle == null) {
                added.add(sight.getKey());
            } else {
                offsets.add(inBundle - sight.getValue());
            }
        }
        double offset = offsets.isEmpty() ? 0 : Medians.ofAngles(offsets);
        set.forEach((target, direction) -> bundle.putIfAbsent(target, direction + offset));
        return added;
    }

    private void add(Ray ray) {
        outgoing.get(ray.station).add(ray);
        incoming.get(ray.target).add(ray);
        bundles.get(ray.bundle).add(ray);
    }
}
