package org.heliotrope.epochs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.heliotrope.epochs.adjustment.Epochs;
import org.heliotrope.epochs.analysis.Displacement;
import org.heliotrope.epochs.analysis.EpochComparison;
import org.heliotrope.epochs.analysis.GroupMotion;
import org.heliotrope.epochs.numbers.Shift;
import org.heliotrope.epochs.numbers.Vectors;
import org.heliotrope.model.Network;
import org.heliotrope.model.snapshot.ObservationType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Rates over seeded simulations. The property heliotrope.trials asks for more of them, and the rates are printed. */
class SimulationTest {
    private static final int TRIALS = Integer.getInteger("heliotrope.trials", 150);
    private static final String PILLARS = "reference=R*";

    private final Map<String, Integer> counts = new LinkedHashMap<>();

    static Stream<Arguments> nets() {
        return Stream.of(
                Arguments.of("levelled", Site.LEVELLED),
                Arguments.of("plane", Site.PLANE),
                Arguments.of("spatial", Site.SPATIAL));
    }

    /** The instrument is half as bad again as stated, which the pooled variance must find out. */
    @ParameterizedTest
    @MethodSource("nets")
    void falseAlarmsComeAtTheLevel(String name, List<ObservationType> types) {
        Random random = new Random(name.length());
        for (int trial = 0; trial < TRIALS; trial++) {
            Epochs epochs = Site.adjust(Stream.generate(() -> Site.dam().measure(types, random, 1.5))
                    .limit(3)
                    .toList());
            EpochComparison comparison =
                    Site.compare(epochs, List.of("2020-01-01", "2020-04-01", "2022-01-01"), PILLARS, "group=D*");
            count("congruence", comparison.whole().stability().test().isSignificant());
            count("variances", comparison.whole().likeness().isSignificant());
            count("point", Site.point(comparison, "D" + (1 + trial % 4)).test().isSignificant());
            count("shape", comparison.whole().groups().get(0).shape().isSignificant());
            List<GroupMotion.Estimate> estimates =
                    comparison.whole().groups().get(0).estimates();
            count(
                    "group's motion",
                    estimates.get(trial % estimates.size()).test().isSignificant());
            count(
                    "velocity",
                    comparison.courses().stream()
                            .anyMatch(course ->
                                    course.name().equals("D2") && course.test().isSignificant()));
        }
        assertRates(name + ", nothing moved", 0.05);
    }

    @ParameterizedTest
    @MethodSource("nets")
    void theDetectableMovementOfThePlanIsFoundAtThePower(String name, List<ObservationType> types) {
        EpochComparison plan = Site.compare(List.of(Site.dam().planned(types)), PILLARS);
        Displacement planned = Site.point(plan, "D2");
        double[] movement = Vectors.scaled(weakestDirection(planned.shift()), planned.detectable());
        Random random = new Random(name.hashCode());
        for (int trial = 0; trial < TRIALS; trial++) {
            Network before = Site.dam().measure(types, random, 1);
            Network after =
                    Site.dam().move("D2", movement[0], movement[1], movement[2]).measure(types, random, 1);
            count(
                    "found",
                    Site.point(Site.compare(List.of(before, after), PILLARS), "D2")
                            .test()
                            .isSignificant());
        }
        assertRates(name + ", the detectable movement", 0.8);
    }

    /** Found by trying directions, and so not by the eigenvectors that the product takes. */
    private static double[] weakestDirection(Shift shift) {
        double[] weakest = Shift.UP;
        double largest = shift.hasHeight() ? shift.sigmaAlong(Shift.UP) : 0;
        for (double azimuth = 0; shift.hasPlan() && azimuth < Math.PI; azimuth += 0.01) {
            double[] direction = {Math.cos(azimuth), Math.sin(azimuth), 0};
            if (shift.sigmaAlong(direction) > largest) {
                largest = shift.sigmaAlong(direction);
                weakest = direction;
            }
        }
        return weakest;
    }

    private void count(String what, boolean happened) {
        counts.merge(what, happened ? 1 : 0, Integer::sum);
    }

    /** Each count must lie in the range that holds 99.9 % of the binomial distribution. */
    private void assertRates(String title, double rate) {
        BinomialDistribution expected = new BinomialDistribution(null, TRIALS, rate);
        System.out.println(title + ", of " + TRIALS + ": " + counts);
        counts.forEach((what, count) -> assertTrue(
                count >= expected.inverseCumulativeProbability(0.0005)
                        && count <= expected.inverseCumulativeProbability(0.9995),
                title + ": " + counts));
    }
}
