package org.heliotrope.epochs.congruence;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliotrope.epochs.numbers.Tests;
import org.heliotrope.solver.Progress;

/**
 * Finds the largest congruent groups. Taking out the worst point again and again goes astray when a block has moved together, so groups are grown
 * from pairs of neighbours instead. Among few points, branch and bound then proves the best of them or finds a better one. The effort is counted
 * and not timed, so the result is always the same.
 */
public final class GroupSearch {
    private static final int PARTNERS = 3;
    private static final int REGROWTHS = 4;

    /** A group of fewer points grows through those that it knows well. */
    private static final int CAUTIOUS_SIZE = 8;

    private static final int MOST_POINTS_TO_PROVE = 40;
    private static final int MOST_BRANCHES = 100_000;

    /** In multiplications, about. */
    private static final double MOST_EFFORT = 4e9;

    private final Differences differences;
    private final Tests tests;
    private final Progress progress;
    private final Group empty;
    private final int count;
    private final Map<BitSet, Congruent> found = new LinkedHashMap<>();
    private int largest;
    private int branches;
    private double effort;

    public GroupSearch(Differences differences, Tests tests, Progress progress) {
        this.differences = differences;
        this.tests = tests;
        this.progress = progress;
        empty = new Group(differences);
        count = differences.pointCount();
    }

    /** The congruent groups that were met, the best first; none if there is none. */
    public List<Congruent> run() {
        growFromNeighbours();
        growAgainFromTheBest();
        if (count <= MOST_POINTS_TO_PROVE) {
            branch(empty, IntStream.range(0, count).boxed().toList());
        }
        return ranked();
    }

    private List<Congruent> ranked() {
        return found.values().stream().sorted(Congruent.BEST_FIRST).toList();
    }

    private void growFromNeighbours() {
        BitSet covered = new BitSet();
        for (int point = 0; point < count && effort < MOST_EFFORT; point++) {
            for (int partner : partnersOf(point, covered)) {
                Group group = covered.get(point) ? empty : grow(point, partner);
                // A handful of points may fit by chance, and must not keep their own group from being found.
                if (group.size() >= Math.max(CAUTIOUS_SIZE, count / 10)) {
                    covered.or(group.members());
                }
            }
        }
    }

    /** A group keeps the pair that it grew from, even if it would be larger without one of them. */
    private void growAgainFromTheBest() {
        for (int round = 1; round <= REGROWTHS && !found.isEmpty() && effort < 2 * MOST_EFFORT; round++) {
            int[] members = ranked().get(0).members().stream().toArray();
            int first = round * members.length / (REGROWTHS + 1);
            grow(members[first], members[(first + members.length / 2) % members.length]);
        }
    }

    private List<Integer> partnersOf(int point, BitSet covered) {
        return IntStream.range(0, count)
                .filter(other -> other != point && !covered.get(other))
                .boxed()
                .sorted(Comparator.comparingDouble(other -> differences.remoteness(point, other)))
                .limit(PARTNERS)
                .toList();
    }

    /** Adds the point that fits best for as long as the group stays congruent. */
    private Group grow(int first, int second) {
        Group group = empty.with(first).with(second);
        if (!fits(group)) {
            return empty;
        }
        BitSet candidates = new BitSet();
        candidates.set(0, count);
        candidates.andNot(group.members());
        while (!candidates.isEmpty()) {
            progress.checkCancelled();
            int next = cheapest(group, candidates);
            candidates.clear(next);
            double most = limit(group.degrees() + differences.dimensions(next));
            if (group.squares() + group.cost(next, 0) <= most) {
                effort += (double) differences.values().length * differences.dimensions(next) * group.degrees();
                Group larger = group.with(next);
                group = fits(larger) ? larger : group;
            } else {
                dropHopeless(group, candidates);
            }
        }
        note(group);
        return group;
    }

    private void dropHopeless(Group group, BitSet candidates) {
        for (int point : candidates.stream().toArray()) {
            if (group.squares() + group.cost(point, 0) > limit(group.degrees() + differences.dimensions(point))) {
                candidates.clear(point);
            }
        }
    }

    private int cheapest(Group group, BitSet candidates) {
        double caution = group.size() < CAUTIOUS_SIZE ? 1 : 0;
        int best = candidates.nextSetBit(0);
        double least = Double.POSITIVE_INFINITY;
        for (int point = best; point >= 0; point = candidates.nextSetBit(point + 1)) {
            double cost = group.cost(point, caution);
            if (cost < least) {
                least = cost;
                best = point;
            }
        }
        effort += 100.0 * candidates.cardinality();
        return best;
    }

    /** The squares of a group never fall as it grows, so a point that alone takes them past the limit of the largest possible group is out. */
    private void branch(Group group, List<Integer> candidates) {
        progress.checkCancelled();
        if (group.size() >= largest && fits(group)) {
            note(group);
        }
        List<Integer> viable = candidates;
        int before;
        do {
            before = viable.size();
            double room = limit(group.degrees()
                            + viable.stream().mapToInt(differences::dimensions).sum())
                    - group.squares();
            viable = viable.stream()
                    .filter(point -> group.cost(point, 0) <= room)
                    .toList();
        } while (viable.size() < before);
        // The worst first: the branches that hold it end soon.
        viable = viable.stream()
                .sorted(Comparator.comparingDouble(point -> -group.cost(point, 0)))
                .toList();
        for (int i = 0;
                i < viable.size() && group.size() + viable.size() - i >= largest && branches < MOST_BRANCHES;
                i++) {
            branches++;
            branch(group.with(viable.get(i)), viable.subList(i + 1, viable.size()));
        }
    }

    private void note(Group group) {
        // Of many points in the plane, some two keep their distance by chance.
        boolean isMerePair =
                group.size() == 2 && count > 3 && differences.motions().size() > 1;
        if (group.fixesTheDatum() && group.degrees() > 0 && group.size() > 1 && !isMerePair) {
            found.put(group.members(), new Congruent(group.members(), group.squares(), group.degrees()));
            largest = Math.max(largest, group.size());
        }
    }

    private boolean fits(Group group) {
        return group.squares() <= limit(group.degrees());
    }

    private double limit(int degrees) {
        return degrees == 0 ? 0 : degrees * tests.critical(degrees);
    }
}
