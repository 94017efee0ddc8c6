package org.heliotrope.model.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Direction;
import org.heliotrope.model.Face;
import org.heliotrope.model.snapshot.ObservationType;

/** Finds the face and the round of each pointing of a set-up, and where the circle was moved, from what marks there are and the readings. */
final class Rounds {
    /** A direction that changes by more than this was read on a moved circle, or to something else. */
    static final double MOVED = 0.05 * Angles.GON;

    /** A sight that changes by more metres than this, in length or height, went to another place. */
    private static final double ELSEWHERE = 0.1;

    private static final int LOOK_AHEAD = 20;

    /** @param direction as it would read on the set's first circle */
    private record Known(double direction, Pointing first) {}

    /** The pointings at which the circle was found to have moved. */
    final List<Pointing> moves = new ArrayList<>();

    private final Map<String, Known> known = new HashMap<>();
    private final Set<String> seenLeft = new HashSet<>();
    private final Set<String> seenRight = new HashSet<>();
    private final List<Pointing> current = new ArrayList<>();
    private double zero;
    private int round;
    private int circle;

    Rounds(List<Pointing> pointings) {
        Map<Integer, List<Pointing>> sets = new LinkedHashMap<>();
        int set = 1;
        for (Pointing pointing : pointings) {
            Reading direction = pointing.find(ObservationType.DIRECTION);
            set = direction == null ? set : direction.given.set();
            sets.computeIfAbsent(set, any -> new ArrayList<>()).add(pointing);
            turnToFirstFace(pointing);
        }
        sets.forEach(this::walk);
    }

    /** A last check of the backsight among side shots is no round: a round has two targets that other rounds have too. */
    static int count(List<Sighting> sightings) {
        Map<Integer, Integer> repeatedTargets = new HashMap<>();
        for (Sighting sighting : sightings) {
            Set<Integer> rounds = new HashSet<>();
            sighting.pointings.forEach(pointing -> rounds.add(pointing.round));
            if (rounds.size() > 1) {
                rounds.forEach(each -> repeatedTargets.merge(each, 1, Integer::sum));
            }
        }
        int whole = 0;
        for (int targets : repeatedTargets.values()) {
            whole += targets >= Math.min(2, sightings.size()) ? 1 : 0;
        }
        return Math.max(1, whole);
    }

    /** A direction whose face is stated has been turned already. */
    private static void turnToFirstFace(Pointing pointing) {
        Reading zenith = pointing.find(ObservationType.ZENITH_ANGLE);
        Reading direction = pointing.find(ObservationType.DIRECTION);
        if (zenith != null && zenith.value > Math.PI && zenith.value <= Angles.TURN) {
            zenith.value = Angles.TURN - zenith.value;
            pointing.isRight = true;
        }
        if (direction != null && statedFace(direction) != Face.UNSTATED) {
            pointing.isRight |= statedFace(direction) == Face.RIGHT;
        } else if (direction != null && pointing.isRight) {
            direction.value = Angles.positive(direction.value + Math.PI);
        }
    }

    private static Face statedFace(Reading direction) {
        return ((Direction) direction.source).getFace();
    }

    private void walk(int set, List<Pointing> pointings) {
        known.clear();
        zero = 0;
        circle++;
        beginRound();
        round = Math.max(round, set);
        for (int at = 0; at < pointings.size(); at++) {
            Pointing pointing = pointings.get(at);
            boolean isOff = Math.abs(settleFace(pointing)) > MOVED;
            if (isOff && hasMoved(pointings, at)) {
                zero += offset(pointing);
                circle++;
                beginRound();
                moves.add(pointing);
            } else if (!(isOff && liesElsewhere(pointing)) && beginsRound(pointing)) {
                beginRound();
            }
            pointing.round = round;
            pointing.circle = circle;
            current.add(pointing);
            (pointing.isRight ? seenRight : seenLeft).add(pointing.target);
            double direction = pointing.value(ObservationType.DIRECTION);
            if (!Double.isNaN(direction)) {
                known.putIfAbsent(pointing.target, new Known(direction - zero, pointing));
            }
        }
    }

    private void beginRound() {
        round++;
        current.clear();
        seenLeft.clear();
        seenRight.clear();
    }

    /** Half a turn from the earlier readings is the other face, or a face II that was booked as reduced. Returns what is left. */
    private double settleFace(Pointing pointing) {
        Reading direction = pointing.find(ObservationType.DIRECTION);
        if (direction != null && Math.abs(Angles.signed(offset(pointing) - Math.PI)) < MOVED) {
            direction.value = Angles.positive(direction.value + Math.PI);
            pointing.isRight |=
                    pointing.find(ObservationType.ZENITH_ANGLE) == null && statedFace(direction) == Face.UNSTATED;
        }
        return offset(pointing);
    }

    /** From what its target read before; NaN if that is not known. */
    private double offset(Pointing pointing) {
        Known before = known.get(pointing.target);
        Reading direction = pointing.find(ObservationType.DIRECTION);
        return before == null || direction == null
                ? Double.NaN
                : Angles.signed(direction.value - zero - before.direction);
    }

    /** The next known target tells a moved circle from a stray pointing. Without one, the circle has moved if the work goes on. */
    private boolean hasMoved(List<Pointing> pointings, int at) {
        Pointing pointing = pointings.get(at);
        if (Double.isNaN(pointing.value(ObservationType.DIRECTION)) || liesElsewhere(pointing)) {
            return false;
        }
        boolean goesOn = false;
        for (Pointing later : pointings.subList(at + 1, Math.min(pointings.size(), at + LOOK_AHEAD))) {
            if (Double.isNaN(later.value(ObservationType.DIRECTION))) {
                continue;
            }
            if (isNil(offset(later))) {
                return false;
            }
            if (known.containsKey(later.target) && !later.target.equals(pointing.target)) {
                return isNil(offset(later) - offset(pointing));
            }
            goesOn |= !known.containsKey(later.target);
        }
        return goesOn;
    }

    /** In either face. */
    private static boolean isNil(double angle) {
        return Math.abs(Math.sin(angle)) < MOVED;
    }

    private boolean liesElsewhere(Pointing pointing) {
        Known before = known.get(pointing.target);
        if (before == null) {
            return false;
        }
        for (ObservationType type : List.of(ObservationType.SLOPE_DISTANCE, ObservationType.DISTANCE)) {
            if (Math.abs(planLength(pointing, type) - planLength(before.first, type)) > ELSEWHERE) {
                return true;
            }
        }
        return false;
    }

    private static double planLength(Pointing pointing, ObservationType type) {
        double zenith = pointing.value(ObservationType.ZENITH_ANGLE);
        return pointing.value(type) * (type.isSpatial() && !Double.isNaN(zenith) ? Math.sin(zenith) : 1);
    }

    /** A round ends when a target comes again in the same face, or when the telescope is turned back to a known target after a whole pass in face II. */
    private boolean beginsRound(Pointing pointing) {
        if (current.isEmpty() || seenLeft.size() < 2 && seenRight.size() < 2) {
            return false;
        }
        Pointing last = current.get(current.size() - 1);
        boolean isTurnedBack = last.isRight && !pointing.isRight;
        if (isTurnedBack
                && known.containsKey(pointing.target)
                && current.get(current.size() - 2).isRight
                && !current.get(1).isRight
                && seenLeft.size() == seenRight.size()) {
            return true;
        }
        boolean isAimedAgain = last.target.equals(pointing.target)
                && !(isTurnedBack && current.get(0).target.equals(pointing.target));
        return !isAimedAgain && (pointing.isRight ? seenRight : seenLeft).contains(pointing.target);
    }
}
