package org.heliotrope.solver.network.shots;

import java.util.List;
import java.util.function.Predicate;
import org.heliotrope.model.snapshot.ObservationType;

/** The shots made while an instrument stood on a station once, in their order. */
public record Occupation(String station, List<Shot> shots) {
    public List<Integer> observations() {
        return shots.stream().flatMap(shot -> shot.observations.stream()).toList();
    }

    public List<Integer> observations(Predicate<ObservationType> wanted) {
        return shots.stream()
                .flatMap(shot -> shot.observations(wanted).stream())
                .toList();
    }

    public List<Integer> readings() {
        return shots.stream().flatMap(shot -> shot.readings.stream()).distinct().toList();
    }
}
