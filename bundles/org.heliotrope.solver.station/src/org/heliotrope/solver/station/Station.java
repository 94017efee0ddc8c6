package org.heliotrope.solver.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Findings;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.support.Screening;

/** What was observed at one station, sorted into sets, free angles and conditions. */
final class Station {
    final Snapshot network;
    final String name;

    /** The directions of each set that has at least two targets. */
    final List<List<Integer>> sets = new ArrayList<>();

    /** Those directions and the angles that are not fixed, ascending. */
    final List<Integer> observations = new ArrayList<>();

    final List<Integer> conditions = new ArrayList<>();
    private final Map<Integer, Integer> setOf = new HashMap<>();

    Station(Snapshot network, String name, List<Integer> indices, Result.Builder result) {
        this.network = network;
        this.name = name;
        Map<List<Integer>, List<Integer>> bySet = new LinkedHashMap<>();
        for (int index : indices) {
            ObservationData given = given(index);
            if (given.type() == ObservationType.DIRECTION) {
                bySet.computeIfAbsent(List.of(given.group(), given.set()), key -> new ArrayList<>())
                        .add(index);
            } else if (given.type() == ObservationType.ANGLE) {
                (given.fixed() ? conditions : observations).add(index);
            }
        }
        List<Integer> lonely = new ArrayList<>();
        for (List<Integer> set : bySet.values()) {
            if (set.stream().map(index -> given(index).to()).distinct().count() < 2) {
                lonely.addAll(set);
            } else {
                set.forEach(index -> setOf.put(index, sets.size()));
                sets.add(set);
                observations.addAll(set);
            }
        }
        Collections.sort(observations);
        if (!lonely.isEmpty()) {
            result.omission(about(lonely, Severity.WARNING, "single-target"));
        }
        Screening.requireWeights(network, observations);
    }

    ObservationData given(int index) {
        return network.observations().get(index);
    }

    /** The set of a direction, or −1 for an angle. */
    int setOf(int index) {
        return setOf.getOrDefault(index, -1);
    }

    /** Its targets, an angle's backsight first. */
    List<String> targetsOf(int index) {
        return setOf(index) >= 0
                ? List.of(given(index).to())
                : List.of(given(index).backsight(), given(index).to());
    }

    /** The standard deviation that has the weight 1: that of one measurement like the first. */
    double unitSigma() {
        return network.unitSigma(given(observations.get(0)));
    }

    /** The directions that chains of sets and angles tie to a target, counted from it. */
    Map<String, Double> directionsFrom(String reference) {
        Map<String, Double> known = new LinkedHashMap<>(Map.of(reference, 0.0));
        for (int before = 0; before < known.size(); ) {
            before = known.size();
            for (List<Integer> set : sets) {
                set.stream()
                        .map(this::given)
                        .filter(given -> known.containsKey(given.to()))
                        .findFirst()
                        .ifPresent(tie -> {
                            double zero = tie.value() - known.getOrDefault(tie.to(), 0.0);
                            set.forEach(index -> known.putIfAbsent(
                                    given(index).to(), given(index).value() - zero));
                        });
            }
            observations.stream()
                    .filter(index -> setOf(index) < 0)
                    .map(this::given)
                    .forEach(angle -> {
                        Optional.ofNullable(known.get(angle.backsight()))
                                .ifPresent(left -> known.putIfAbsent(angle.to(), left + angle.value()));
                        Optional.ofNullable(known.get(angle.to()))
                                .ifPresent(right -> known.putIfAbsent(angle.backsight(), right - angle.value()));
                    });
        }
        return known;
    }

    /** The message is given the observations' labels, the station, and then the arguments. */
    Finding about(List<Integer> indices, Severity severity, String key, Object... arguments) {
        return Findings.about(
                StationSolver.MESSAGES,
                network,
                indices,
                severity,
                key,
                Stream.concat(Stream.of(name), Stream.of(arguments)).toArray());
    }
}
