package org.heliotrope.solver.network.mistakes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.model.Axis;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.solver.network.diagnosis.Draft;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.shots.Occupation;
import org.heliotrope.solver.network.shots.Shot;

/** The shots to a name, and the set-ups on it, that belong to another mark; and the name that it will get. */
record SecondMark(PointData first, String name, List<Shot> shots, List<Occupation> setups) {
    /** Divides them by whether they fit the estimate. The control, the majority or the earlier keeps the name. */
    static Optional<SecondMark> of(Evidence evidence, String point) {
        List<Shot> sighted =
                evidence.shots().to(point).stream().filter(Shot::isSighted).toList();
        Map<Boolean, List<Shot>> shots = sighted.stream().collect(Collectors.partitioningBy(evidence::missesGrossly));
        if (sighted.size() > 1
                && shots.getOrDefault(false, List.of()).isEmpty()
                && evidence.shots().from(point).isEmpty()) {
            // The estimate lies between the two marks.
            Aim first = new Aim(evidence, sighted.get(0));
            shots = sighted.stream().collect(Collectors.partitioningBy(shot -> !first.meets(new Aim(evidence, shot))));
        }
        Map<Boolean, List<Occupation>> setups = evidence.suspectSetups().stream()
                .filter(setup -> setup.station().equals(point))
                .collect(Collectors.partitioningBy(setup -> mostlyMisses(evidence, setup)));
        int number = 2;
        while (evidence.network().indexOf(point + " (" + number + ")") >= 0) {
            number++;
        }
        String name = point + " (" + number + ")";
        SecondMark missing = new SecondMark(
                evidence.point(point), name, shots.getOrDefault(true, List.of()), setups.getOrDefault(true, List.of()));
        SecondMark fitting = new SecondMark(
                evidence.point(point),
                name,
                shots.getOrDefault(false, List.of()),
                setups.getOrDefault(false, List.of()));
        if (missing.size() == 0 || fitting.size() == 0 || !missesInSeveralWays(evidence, missing, fitting)) {
            return Optional.empty();
        }
        boolean isLesser = fitting.size() < missing.size()
                || fitting.size() == missing.size() && fitting.begins() > missing.begins();
        return Optional.of(isLesser && !evidence.isControl(point, Axis.X) ? fitting : missing);
    }

    List<Integer> observations() {
        Stream<Integer> ofShots = shots.stream().flatMap(shot -> shot.observations().stream());
        return Stream.concat(ofShots, setups.stream().flatMap(setup -> setup.observations().stream()))
                .sorted()
                .toList();
    }

    /** The position of its first observation. */
    int begins() {
        return observations().get(0);
    }

    void split(Draft draft) {
        draft.addPoint(name, first);
        shots.forEach(shot -> draft.renameTarget(shot, name));
        setups.forEach(setup -> draft.renameStation(setup.readings(), name));
    }

    void split(Edit edit) {
        Mending.addPoint(edit, name, first);
        shots.forEach(shot -> Mending.renameTarget(edit, shot.readings(), first.name(), name));
        setups.forEach(setup -> Mending.renameStation(edit, setup.readings(), first.name(), name));
    }

    /** One wrong reading, however often it was repeated, makes no second mark. */
    private static boolean missesInSeveralWays(Evidence evidence, SecondMark one, SecondMark other) {
        return Stream.concat(one.observations().stream(), other.observations().stream())
                        .filter(evidence::missesGrossly)
                        .map(evidence.selection()::observation)
                        .map(given -> List.of(given.type(), given.points()))
                        .distinct()
                        .count()
                > 1;
    }

    private int size() {
        return shots.size() + setups.size();
    }

    private static boolean mostlyMisses(Evidence evidence, Occupation setup) {
        List<Shot> tied =
                setup.shots().stream().filter(evidence.shots()::isTied).toList();
        return 2 * tied.stream().filter(evidence::missesGrossly).count() > tied.size();
    }
}
