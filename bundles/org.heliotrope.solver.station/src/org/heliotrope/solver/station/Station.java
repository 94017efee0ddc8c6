package org.heliotrope.solver.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.FindingCode;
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
            result.omission(about(lonely, Severity.WARNING, Code.SINGLE_TARGET));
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
        int before;
        do {
            before = known.size();
            for (List<Integer> set : sets) {
                tieSet(set, known);
            }
            for (int index : observations) {
                if (setOf(index) < 0) {
                    tieAngle(given(index), known);
                }
            }
        } while (known.size() > before);
        return known;
    }

    private void tieSet(List<Integer> set, Map<String, Double> known) {
        for (int tie : set) {
            if (known.containsKey(given(tie).to())) {
                double zero = given(tie).value() - known.getOrDefault(given(tie).to(), 0.0);
                for (int index : set) {
                    known.putIfAbsent(given(index).to(), given(index).value() - zero);
                }
                return;
            }
        }
    }

    private static void tieAngle(ObservationData angle, Map<String, Double> known) {
        if (known.containsKey(angle.backsight())) {
            known.putIfAbsent(angle.to(), known.getOrDefault(angle.backsight(), 0.0) + angle.value());
        } else if (known.containsKey(angle.to())) {
            known.put(angle.backsight(), known.getOrDefault(angle.to(), 0.0) - angle.value());
        }
    }

    /** The message is given the observations' labels, the station, and then the arguments. */
    Finding about(List<Integer> indices, Severity severity, FindingCode code, Object... arguments) {
        return Findings.about(
                code,
                network,
                indices,
                severity,
                Stream.concat(Stream.of(name), Stream.of(arguments)).toArray());
    }
}
