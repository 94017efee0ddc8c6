package org.heliotrope.epochs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.epochs.adjustment.Epochs;
import org.heliotrope.epochs.analysis.EpochComparison;
import org.heliotrope.epochs.analysis.Stability;
import org.heliotrope.epochs.congruence.Congruent;
import org.heliotrope.epochs.congruence.Differences;
import org.heliotrope.epochs.congruence.GroupSearch;
import org.heliotrope.epochs.numbers.Motion;
import org.heliotrope.epochs.numbers.Tests;
import org.heliotrope.epochs.numbers.Vectors;
import org.heliotrope.model.Network;
import org.heliotrope.solver.Progress;
import org.junit.jupiter.api.Test;

class StableGroupTest {
    @Test
    void findsTheLargerOfTwoBlocksAmongTwoHundred() {
        Random random = new Random(1);
        Site site = Site.grid(10, 20);
        Network before = site.measure(Site.PLANE, random, 1);
        Set<String> still = new HashSet<>();
        for (int i = 0; i < 200; i++) {
            if (i % 20 < 7) {
                site.move("P" + i, 0.03, -0.02, 0);
            } else if (i % 3 == 0) {
                site.move("P" + i, 0.04 * Math.cos(i), 0.04 * Math.sin(i), 0);
            } else {
                still.add("P" + i);
            }
        }
        EpochComparison comparison = Site.compare(List.of(before, site.measure(Site.PLANE, random, 1)));
        assertEquals(still, Set.copyOf(comparison.whole().stability().stable()));
        assertEquals(70, Site.finding(comparison, "block-moved").points().size());
    }

    @Test
    void findsAFewStillPointsScatteredAmongManyThatMoved() {
        Random random = new Random(2);
        Site site = Site.grid(10, 20);
        Network before = site.measure(Site.PLANE, random, 1);
        Set<String> still = new HashSet<>();
        for (String name : List.copyOf(site.places.keySet())) {
            double azimuth = random.nextDouble(2 * Math.PI);
            double length = random.nextDouble(0.03, 0.2);
            if (random.nextInt(6) == 0) {
                still.add(name);
            } else {
                site.move(name, length * Math.cos(azimuth), length * Math.sin(azimuth), 0);
            }
        }
        EpochComparison comparison = Site.compare(List.of(before, site.measure(Site.PLANE, random, 1)));
        assertEquals(still, Set.copyOf(comparison.whole().stability().stable()));
        Site.finding(comparison, "stable-group-small");
    }

    /** Every subset is tested with the formula of the books, dᵀ(S Q Sᵀ)⁺d, on movements so small that the choice is hard. */
    @Test
    void agreesWithTryingEverySubset() {
        Random random = new Random(3);
        Tests tests = new Tests(0.05, 0.8, 60);
        for (int trial = 0; trial < 20; trial++) {
            int count = 8;
            double[] places = random.doubles(3 * count, 0, 300).toArray();
            RealMatrix root = MatrixUtils.createRealMatrix(Stream.generate(
                                    () -> random.doubles(2 * count, -0.3, 0.3).toArray())
                            .limit(2 * count)
                            .toArray(double[][]::new))
                    .add(MatrixUtils.createRealIdentityMatrix(2 * count));
            RealMatrix covariance = root.multiply(root.transpose());
            double[] values = root.operate(
                    DoubleStream.generate(random::nextGaussian).limit(2 * count).toArray());
            Arrays.setAll(values, i -> values[i] + (i < count ? random.nextGaussian(3, 4) : 0));
            List<double[]> motions = Vectors.basisOf(
                    Stream.of(Motion.SHIFT_NORTH, Motion.SHIFT_EAST, Motion.TURN)
                            .map(motion -> IntStream.range(0, 3 * count)
                                    .filter(i -> i % 3 < 2)
                                    .mapToDouble(i -> motion.of(places)[i])
                                    .toArray())
                            .toList(),
                    1e-9);
            Differences differences = new Differences(
                    IntStream.rangeClosed(0, count).map(i -> 2 * i).toArray(), values, covariance.getData(), motions);

            Congruent best = new Congruent(new BitSet(), 0, 0);
            for (long subset = 1; subset < 1 << count; subset++) {
                BitSet members = BitSet.valueOf(new long[] {subset});
                int degrees = 2 * members.cardinality() - 3;
                double squares = degrees < 3 ? Double.NaN : squares(differences, members);
                boolean isBetter = members.cardinality() > best.size()
                        || members.cardinality() == best.size() && squares < best.squares();
                if (degrees >= 3 && isBetter && squares / degrees <= tests.critical(degrees)) {
                    best = new Congruent(members, squares, degrees);
                }
            }
            Congruent found =
                    new GroupSearch(differences, tests, Progress.NONE).run().get(0);
            assertEquals(best.members(), found.members());
            assertEquals(best.squares(), found.squares(), 1e-8);
        }
    }

    @Test
    void saysWhenTwoGroupsFitAlike() {
        Random random = new Random(4);
        Site site = Site.dam();
        Network before = site.measure(Site.PLANE, random, 1);
        Stream.of("D1", "D2", "D3", "D4").forEach(name -> site.move(name, 0.02, 0.01, 0));
        Epochs epochs = Site.adjust(List.of(before, site.measure(Site.PLANE, random, 1)));
        assertEquals(
                4,
                Site.finding(Site.compare(epochs, List.of()), "stable-group-ambiguous")
                        .points()
                        .size());
        assertEquals(
                Set.of("D1", "D2", "D3", "D4"), Site.clearlyMoved(Site.compare(epochs, List.of(), "reference=R*")));
    }

    @Test
    void saysWhenNoneDoes() {
        Random random = new Random(5);
        Site site = Site.dam();
        Network before = site.measure(Site.PLANE, random, 1);
        site.places.values().forEach(place -> Arrays.setAll(place, axis -> 1.0003 * place[axis]));
        EpochComparison comparison = Site.compare(List.of(before, site.measure(Site.PLANE, random, 1)));
        assertEquals(Stability.Kind.NONE, comparison.whole().stability().kind());
        Site.finding(comparison, "no-stable-group");
    }

    private static double squares(Differences differences, BitSet members) {
        int[] rows = members.stream()
                .flatMap(point -> IntStream.of(2 * point, 2 * point + 1))
                .toArray();
        RealMatrix g = MatrixUtils.createRealMatrix(differences.motions().toArray(double[][]::new))
                .transpose()
                .getSubMatrix(rows, new int[] {0, 1, 2});
        RealMatrix projection =
                g.multiply(MatrixUtils.inverse(g.transpose().multiply(g))).multiply(g.transpose());
        RealMatrix s = MatrixUtils.createRealIdentityMatrix(rows.length).subtract(projection);
        RealMatrix q = s.multiply(
                        MatrixUtils.createRealMatrix(differences.covariance()).getSubMatrix(rows, rows))
                .multiply(s);
        double[] d = s.operate(Arrays.stream(rows)
                .mapToDouble(row -> differences.values()[row])
                .toArray());
        return Vectors.dot(d, MatrixUtils.inverse(q.add(projection)).operate(d));
    }
}
