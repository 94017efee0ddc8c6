package org.heliotrope.epochs.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.heliotrope.epochs.congruence.Congruent;
import org.heliotrope.epochs.congruence.Differences;
import org.heliotrope.epochs.congruence.Group;
import org.heliotrope.epochs.congruence.GroupSearch;
import org.heliotrope.epochs.numbers.Outcome;
import org.heliotrope.epochs.numbers.Tests;
import org.heliotrope.epochs.project.Choices;
import org.heliotrope.epochs.project.PointNames;
import org.heliotrope.solver.Progress;

/**
 * What the test of the reference points found.
 *
 * @param test the congruence of all of them
 * @param stable the largest congruent group, which carries the datum; all of them if there is none
 * @param others further congruent groups that matter: one that rivals it, or one that has moved against it as a block
 * @param untested how many more points could have been reference points, but were too many or too weak
 */
public record Stability(
        List<String> reference,
        Outcome test,
        List<String> stable,
        Outcome stableTest,
        Kind kind,
        List<String> others,
        int untested) {
    /** How far the datum can be trusted. */
    public enum Kind {
        /** All reference points agree, or one group clearly does best. */
        FOUND,
        /** They are too few to check each other. */
        UNCHECKED,
        /** Another group fits alike. */
        AMBIGUOUS,
        NONE
    }

    /** The search needs their full covariance matrix, and its time grows with the cube of their number. */
    static final int MOST_POINTS = 300;

    /** A point with so many times the usual standard deviation is no reference point unless it is named. */
    private static final double WEAK = 20;

    /** @param covariance of the differences, with the variance factor */
    static Stability of(
            CommonPoints common,
            Choices choices,
            Covariance covariance,
            List<double[]> motions,
            Tests tests,
            Progress progress) {
        PointNames chosen = choices.reference();
        int[] wanted = common.those(name -> chosen.isEmpty() || chosen.contains(name));
        int[] points = thinned(common, chosen.isEmpty() ? withoutTheWeak(wanted, covariance) : wanted);
        List<String> names = common.namesOf(points);
        int untested = wanted.length - points.length;
        if (common.isPlanned() || points.length == 0) {
            return new Stability(names, Outcome.NONE, names, Outcome.NONE, Kind.FOUND, List.of(), untested);
        }
        Differences differences = common.among(points, common.differences, covariance, motions, progress);
        Group whole = Group.whole(differences);
        Outcome test = tests.of(whole.squares(), whole.degrees());
        if (!test.isSignificant()) {
            return new Stability(
                    names, test, names, test, whole.degrees() == 0 ? Kind.UNCHECKED : Kind.FOUND, List.of(), untested);
        }
        List<Congruent> groups = new GroupSearch(differences, tests, progress).run();
        if (groups.isEmpty()) {
            return new Stability(names, test, names, test, Kind.NONE, List.of(), untested);
        }
        Congruent best = groups.get(0);
        Optional<Congruent> rival =
                groups.stream().skip(1).filter(group -> group.rivals(best)).findFirst();
        Optional<Congruent> block = groups.stream()
                .filter(group -> group.size() > 2 && !group.members().intersects(best.members()))
                .findFirst();
        Function<Congruent, List<String>> named =
                group -> group.members().stream().mapToObj(names::get).toList();
        return new Stability(
                names,
                test,
                named.apply(best),
                tests.of(best.squares(), best.degrees()),
                rival.isPresent() ? Kind.AMBIGUOUS : Kind.FOUND,
                rival.or(() -> block).map(named).orElse(List.of()),
                untested);
    }

    /** The reference points outside the stable group. */
    public List<String> unstable() {
        Set<String> kept = Set.copyOf(stable);
        return reference.stream().filter(name -> !kept.contains(name)).toList();
    }

    /** Every point of the datum counts alike, so one that is hardly determined would spoil the precision of all. */
    private static int[] withoutTheWeak(int[] points, Covariance covariance) {
        double[] sorted = Arrays.stream(points)
                .mapToDouble(point -> covariance.block(point).getTrace())
                .sorted()
                .toArray();
        double most = WEAK * WEAK * sorted[sorted.length / 2];
        return Arrays.stream(points)
                .filter(point -> covariance.block(point).getTrace() <= most)
                .toArray();
    }

    /** A draw by the names alone, so that every pair of epochs takes the same points. Those with all coordinates come first. */
    private static int[] thinned(CommonPoints common, int[] wanted) {
        return Arrays.stream(wanted)
                .boxed()
                .sorted(Comparator.comparing((Integer point) -> !common.hasPlan(point) || !common.hasHeight(point))
                        .thenComparingLong(point ->
                                new SplittableRandom(common.names.get(point).hashCode()).nextLong()))
                .limit(MOST_POINTS)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }
}
