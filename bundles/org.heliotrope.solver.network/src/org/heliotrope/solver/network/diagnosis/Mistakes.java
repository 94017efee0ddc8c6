package org.heliotrope.solver.network.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.start.Start;

/** Where observations miss the starting values by far, tries the usual mistakes, and names those that make the misfits go away. */
public final class Mistakes {
    private static final int POINTS_TRIED = 3;

    /** A mistake explains the misfits if it leaves at most this share of them. */
    private static final double LEFT = 0.1;

    private final Snapshot network;
    private final List<Integer> misfits;
    private final boolean allFit;
    private final Progress progress;

    /**
     * @param misfits the observations that miss by far
     * @param allFit whether they fit once adjusted, which leaves only mistakes in coordinates that were free to move
     */
    public Mistakes(Snapshot network, List<Integer> misfits, boolean allFit, Progress progress) {
        this.network = network;
        this.misfits = misfits;
        this.allFit = allFit;
        this.progress = progress;
    }

    public List<Finding> findings(Severity severity) {
        if (misfits.isEmpty()) {
            return List.of();
        }
        Selection asGiven = Selection.of(network);
        boolean widespread = misfits.size() >= LEFT * network.observations().size() / 2;
        List<Hypothesis> local = ofPoints(asGiven).toList();
        if (!widespread && local.isEmpty()) {
            return List.of();
        }
        progress.step("looking for the cause of gross misfits");
        long unplaced = misfitsAndUnplaced(asGiven, progress) - misfits.size();
        Predicate<Hypothesis> explains = hypothesis ->
                misfitsAndUnplaced(Selection.of(hypothesis.mended().get()), progress) - unplaced
                        <= LEFT * misfits.size();
        List<Hypothesis> whole = widespread
                ? Hypothesis.ofWholeNet(network).stream().filter(explains).toList()
                : List.of();
        // Swapping all points and swapping the control are one mistake if nothing else has coordinates.
        List<Hypothesis> found = whole.isEmpty()
                ? local.stream().filter(explains).limit(1).toList()
                : whole.stream()
                        .filter(each -> !each.key().endsWith(".control")
                                || whole.stream().noneMatch(other -> other.key().equals("axes-swapped")))
                        .toList();
        return found.stream().map(hypothesis -> hypothesis.finding(severity)).toList();
    }

    /** For the points with the most misfits. An approximate position that is off is no mistake, and is simply replaced. */
    private Stream<Hypothesis> ofPoints(Selection selection) {
        Map<Integer, List<Integer>> byPoint = new TreeMap<>();
        misfits.forEach(index -> selection
                .topology()
                .points(index)
                .forEach(point ->
                        byPoint.computeIfAbsent(point, any -> new ArrayList<>()).add(index)));
        return byPoint.entrySet().stream()
                .filter(entry -> entry.getValue().size() > 1)
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(POINTS_TRIED)
                .flatMap(entry -> {
                    PointData point = selection.point(entry.getKey());
                    List<Integer> own = Arrays.stream(selection.observations())
                            .filter(index -> selection.topology().points(index).anyMatch(entry.getKey()::equals))
                            .boxed()
                            .toList();
                    Map<Integer, List<Object>> sittings = sittings(selection, own, point.name());
                    Set<List<Object>> missing = entry.getValue().stream()
                            .map(index -> sittings.getOrDefault(index, List.of()))
                            .collect(Collectors.toSet());
                    List<Integer> elsewhere = own.stream()
                            .filter(index -> missing.contains(sittings.get(index)))
                            .toList();
                    return Stream.concat(
                            Stream.of(Hypothesis.swapped(network, "axes-swapped.control", point::equals))
                                    .filter(any ->
                                            point.roleX() != Role.UNKNOWN && !(allFit && point.roleX() == Role.FIXED)),
                            Stream.of(Hypothesis.twoPlaces(network, entry.getKey(), elsewhere))
                                    .filter(any -> !allFit && elsewhere.size() < own.size()));
                });
    }

    /** A set-up on the point stands in one place, and so does one pointing at it: the nth direction goes with the nth distance. A levelled difference stands alone. */
    private static Map<Integer, List<Object>> sittings(Selection selection, List<Integer> observations, String point) {
        Map<List<Object>, Integer> repeats = new HashMap<>();
        Map<Integer, List<Object>> sittings = new HashMap<>();
        for (int index : observations) {
            ObservationData given = selection.observation(index);
            boolean levelled = given.type() == ObservationType.HEIGHT_DIFFERENCE;
            int pointing = !levelled && given.from().equals(point)
                    ? 0
                    : repeats.merge(List.of(given.group(), given.from(), given.to(), given.type()), 1, Integer::sum);
            sittings.put(index, List.of(given.group(), given.from(), levelled ? given.to() : point, pointing));
        }
        return sittings;
    }

    private static long misfitsAndUnplaced(Selection selection, Progress progress) {
        Start start = Start.find(selection, progress);
        return start.misfits().size()
                + selection.observations().length
                - start.selection().observations().length;
    }
}
