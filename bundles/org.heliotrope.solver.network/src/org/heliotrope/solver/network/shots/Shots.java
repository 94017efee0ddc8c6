package org.heliotrope.solver.network.shots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Axis;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.selection.Selection;

/** Sorts the observations of a net into shots and set-ups, whatever groups its format put them in. */
public final class Shots {
    /** Two pointings whose directions differ by more radians, or whose lengths by a larger share, went to different places. */
    private static final double ELSEWHERE = 0.02;

    /** @param visit the first of the groups that follow each other on the station */
    private record Line(int visit, String from, String to) {}

    private record Visit(int first, int last) {}

    private final Selection selection;
    private final List<Shot> all = new ArrayList<>();
    private final List<Occupation> setups = new ArrayList<>();
    private final Map<Integer, Shot> byObservation = new HashMap<>();
    private final Map<String, List<Shot>> byStation = new HashMap<>();
    private final Map<String, List<Shot>> byTarget = new HashMap<>();

    public Shots(Selection selection) {
        this.selection = selection;
        Line[] lines = lines();
        Map<Line, List<Integer>> members = new LinkedHashMap<>();
        for (int index = 0; index < lines.length; index++) {
            ObservationData given = selection.observation(index);
            if (given.enabled() && !given.type().isCoordinate() && !Double.isNaN(given.value())) {
                members.computeIfAbsent(lines[index], any -> new ArrayList<>(3)).add(index);
            }
        }
        Map<Line, Shot> firsts = new HashMap<>();
        Map<Line, List<Shot>> visits = new LinkedHashMap<>();
        members.forEach((line, observations) -> {
            List<Shot> shots = divide(line.to, observations);
            firsts.put(line, shots.get(0));
            shots.forEach(this::enter);
            visits.computeIfAbsent(new Line(line.visit, line.from, ""), any -> new ArrayList<>())
                    .addAll(shots);
        });
        addOtherReadings(lines, firsts);
        visits.forEach((visit, shots) -> addSetups(visit.from, shots));
    }

    public List<Shot> all() {
        return Collections.unmodifiableList(all);
    }

    /** Those of total stations. */
    public List<Occupation> setups() {
        return Collections.unmodifiableList(setups);
    }

    public Optional<Shot> of(int observation) {
        return Optional.ofNullable(byObservation.get(observation));
    }

    public List<Shot> from(String station) {
        return byStation.getOrDefault(station, List.of());
    }

    public List<Shot> to(String target) {
        return byTarget.getOrDefault(target, List.of());
    }

    /** Those that start or end at a point. */
    public List<Shot> at(String point) {
        return Stream.concat(from(point).stream(), to(point).stream())
                .distinct()
                .toList();
    }

    /** Whether anything but this shot concerns its target, so that the net can check it. */
    public boolean isTied(Shot shot) {
        int point = selection.network().indexOf(shot.target());
        boolean isControl = point >= 0 && (selection.isControl(point, Axis.X) || selection.isControl(point, Axis.Z));
        return isControl || to(shot.target()).size() + from(shot.target()).size() > 1;
    }

    /** Other programs' files give each round a group of its own. */
    private Line[] lines() {
        Set<Integer> reduced = new HashSet<>();
        Reduction.of(selection.network()).setups().forEach(setup -> reduced.add(setup.group()));
        Map<String, Visit> latest = new HashMap<>();
        Line[] lines = new Line[selection.network().observations().size()];
        for (int index = 0; index < lines.length; index++) {
            ObservationData given = selection.observation(index);
            Visit visit = latest.get(given.from());
            if (visit == null || visit.last != given.group()) {
                boolean goesOn = visit != null && visit.last == given.group() - 1 && !reduced.contains(given.group());
                visit = new Visit(visit != null && goesOn ? visit.first : given.group(), given.group());
                latest.put(given.from(), visit);
            }
            lines[index] = new Line(visit.first, given.from(), given.to());
        }
        joinDifferencesToSights(lines);
        return lines;
    }

    /** A table keeps a height difference apart from the sight that stands on its line. */
    private void joinDifferencesToSights(Line[] lines) {
        Map<List<Object>, Integer> differences = new HashMap<>();
        for (int index = 0; index < lines.length; index++) {
            if (selection.observation(index).type() == ObservationType.HEIGHT_DIFFERENCE
                    && selection.observation(index).line() > 0) {
                differences.put(placeInFile(index), index);
            }
        }
        for (int index = 0; !differences.isEmpty() && index < lines.length; index++) {
            ObservationType type = selection.observation(index).type();
            Integer difference = type.isAngular() || Shot.isLength(type) ? differences.get(placeInFile(index)) : null;
            if (difference != null) {
                lines[difference] = lines[index];
            }
        }
    }

    private List<Object> placeInFile(int index) {
        ObservationData given = selection.observation(index);
        return List.of(selection.network().originOf(given), given.from(), given.to());
    }

    /** The nth distance goes with the nth direction. Pointings that agree make one shot; sections and vectors stay apart. */
    private List<Shot> divide(String target, List<Integer> observations) {
        List<Shot> pointings = new ArrayList<>(1);
        Map<ObservationType, Integer> counts = new EnumMap<>(ObservationType.class);
        for (int index : observations) {
            int place = counts.merge(selection.observation(index).type(), 1, Integer::sum) - 1;
            if (place == pointings.size()) {
                pointings.add(new Shot(selection, target));
            }
            pointings.get(place).observations.add(index);
        }
        List<Shot> shots = new ArrayList<>(1);
        for (Shot pointing : pointings) {
            Optional<Shot> same = shots.stream()
                    .filter(earlier -> pointing.isSighted() && agree(earlier, pointing))
                    .findFirst();
            if (same.isPresent()) {
                same.get().observations.addAll(pointing.observations);
            } else {
                shots.add(pointing);
            }
        }
        return shots;
    }

    private boolean agree(Shot earlier, Shot pointing) {
        for (int index : pointing.observations) {
            ObservationData given = selection.observation(index);
            ObservationData before = earlier.first(given.type()::equals).orElse(given);
            double difference = given.value() - before.value();
            boolean sharesCircle = given.type() == ObservationType.DIRECTION
                    && given.group() == before.group()
                    && given.set() == before.set();
            boolean turnsAway = sharesCircle && Math.abs(Angles.signed(difference)) > ELSEWHERE;
            boolean reachesOn = Shot.isLength(given.type()) && Math.abs(difference) > ELSEWHERE * before.value();
            if (turnsAway || reachesOn || given.type().isSpatial() && given.heightOffset() != before.heightOffset()) {
                return false;
            }
        }
        return true;
    }

    private void enter(Shot shot) {
        shot.readings.addAll(shot.observations);
        shot.observations.forEach(index -> byObservation.put(index, shot));
        all.add(shot);
        byStation.computeIfAbsent(shot.station(), any -> new ArrayList<>()).add(shot);
        byTarget.computeIfAbsent(shot.target(), any -> new ArrayList<>()).add(shot);
    }

    private void addOtherReadings(Line[] lines, Map<Line, Shot> firsts) {
        Reduction reduction = Reduction.of(selection.network());
        for (int index = 0; index < lines.length; index++) {
            Shot shot = byObservation.get(reduction.observationOf(index));
            if (shot == null) {
                shot = firsts.get(lines[index]);
            }
            if (shot != null
                    && !byObservation.containsKey(index)
                    && (shot.isSighted() || reduction.observationOf(index) != index)) {
                shot.readings.add(index);
            }
            String backsight = selection.observation(index).backsight();
            Shot back =
                    backsight.isEmpty() ? null : firsts.get(new Line(lines[index].visit, lines[index].from, backsight));
            if (back != null) {
                back.readings.add(index);
            }
        }
    }

    /** Another height of the instrument is another set-up. */
    private void addSetups(String station, List<Shot> ofVisit) {
        Map<Double, List<Shot>> byHeight = new LinkedHashMap<>();
        double height = ofVisit.stream()
                .mapToDouble(Shot::instrumentHeight)
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
        for (Shot shot : ofVisit) {
            height = Double.isNaN(shot.instrumentHeight()) ? height : shot.instrumentHeight();
            if (shot.isSighted()) {
                byHeight.computeIfAbsent(height, any -> new ArrayList<>()).add(shot);
            }
        }
        byHeight.values().forEach(shots -> setups.add(new Occupation(station, shots)));
    }
}
