package org.heliotrope.solver.network.mistakes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.network.diagnosis.Cause;
import org.heliotrope.solver.network.diagnosis.Evidence;
import org.heliotrope.solver.network.diagnosis.Hypothesis;
import org.heliotrope.solver.network.diagnosis.Mistake;
import org.heliotrope.solver.network.diagnosis.Spelling;
import org.heliotrope.solver.network.shots.Shot;
import org.heliotrope.solver.network.shots.Shots;
import org.heliotrope.solver.network.text.Code;

/** A shot went to another point than its name says. The name may be that of a third point, or of none. */
final class MisnamedTarget implements Mistake {
    private static final int MOST_NAMES = 6;
    private static final int MOST_SHOTS = 12;

    /** A point that is nearer, in metres, is rather the same mark measured badly. */
    private static final double ANOTHER_MARK = 0.25;

    /** That observations which were of no use now fit counts as much as this. */
    private static final double NOW_OF_USE = 45;

    @Override
    public List<Hypothesis> suspect(Evidence evidence) {
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (Shot shot : doubtful(evidence)) {
            Triple booked = evidence.place(shot.target());
            new Aim(evidence, shot)
                    .otherPoints().stream()
                            .filter(name -> !(Aim.distance(booked, evidence.place(name)) < ANOTHER_MARK))
                            .limit(2)
                            .forEach(name -> hypotheses.add(renaming(List.of(shot), name)));
        }
        if (evidence.isBroken()) {
            evidence.shots()
                    .all()
                    .forEach(shot -> answering(evidence.shots(), shot)
                            .ifPresent(name -> hypotheses.add(renaming(List.of(shot), name))));
        }
        for (String name : undeclared(evidence)) {
            List<Shot> shots = evidence.shots().to(name);
            if (!shots.isEmpty() && evidence.shots().from(name).isEmpty()) {
                alike(evidence, name, shots.get(0))
                        .forEach(other -> hypotheses.add(renaming(shots, other).supportedBy(NOW_OF_USE)));
            }
        }
        return hypotheses;
    }

    /** Where two shots disagree about a point, the estimate may have followed the wrong one. */
    private static List<Shot> doubtful(Evidence evidence) {
        Set<Shot> shots = new LinkedHashSet<>();
        evidence.worstObservations().stream()
                .limit(evidence.isGross() ? MOST_SHOTS : 3)
                .forEach(index -> evidence.shots().of(index).ifPresent(shots::add));
        for (Shot shot : evidence.isGross() ? List.copyOf(shots) : List.<Shot>of()) {
            evidence.shots().to(shot.target()).stream().limit(MOST_SHOTS).forEach(shots::add);
        }
        return shots.stream()
                .filter(shot -> shot.has(ObservationType::isHorizontalAngle) || evidence.isGross() && shot.isSighted())
                .toList();
    }

    /** A point that nothing else mentions, as far off as a station that sights back and is not sighted itself. */
    private static Optional<String> answering(Shots shots, Shot shot) {
        if (shots.isTied(shot)) {
            return Optional.empty();
        }
        return shots.to(shot.station()).stream()
                .filter(back -> Aim.areReciprocal(shot, back)
                        && shots.to(back.station()).stream()
                                .noneMatch(out -> out.station().equals(shot.station())))
                .map(Shot::station)
                .findFirst();
    }

    private static List<String> undeclared(Evidence evidence) {
        return evidence.selection().omissions().stream()
                .filter(Code.POINT_UNDECLARED::isOf)
                .flatMap(omission -> omission.points().stream())
                .limit(MOST_NAMES)
                .toList();
    }

    private static List<String> alike(Evidence evidence, String name, Shot shot) {
        Triple station = evidence.place(shot.station());
        return evidence.network().points().stream()
                .map(PointData::name)
                .filter(other -> Double.isNaN(shot.planLength())
                        || Aim.areAlike(shot.planLength(), Aim.distance(station, evidence.place(other))))
                .filter(other -> !other.equals(shot.station()) && Spelling.distance(name, other) < 2)
                .sorted(Comparator.comparingInt(other -> Spelling.distance(name, other)))
                .limit(3)
                .toList();
    }

    private static Hypothesis renaming(List<Shot> shots, String name) {
        String booked = shots.get(0).target();
        List<String> stations = shots.stream().map(Shot::station).distinct().toList();
        List<Integer> readings =
                shots.stream().flatMap(shot -> shot.readings().stream()).toList();
        Cause cause = Cause.named(Code.NAME_MISSPELLED, booked, name, stations)
                .about(
                        List.of(name, booked),
                        shots.stream()
                                .flatMap(shot -> shot.observations().stream())
                                .toList())
                .fixedBy(edit -> {
                    Mending.renameTarget(edit, readings, booked, name);
                    Mending.removeIfUnused(edit, booked);
                })
                .build(List.of(Code.NAME_MISSPELLED, readings.get(0), name), 4 + Spelling.distance(booked, name));
        return Hypothesis.of(draft -> shots.forEach(shot -> draft.renameTarget(shot, name)), cause);
    }
}
