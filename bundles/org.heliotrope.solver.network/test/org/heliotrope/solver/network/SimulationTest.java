package org.heliotrope.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Distance;
import org.heliotrope.model.Observation;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the statistics against seeded simulations. */
class SimulationTest {
    @ParameterizedTest
    @CsvSource({"snoop,PLANE", "snoop,LEVELLING", "snoop,FREE_SPATIAL", "huber,WEIGHTED_PLANE"})
    void findsBlundersOf15SigmaWithFewFalseAlarms(String method, RandomNet kind) {
        int planted = 0;
        int found = 0;
        int falseAlarms = 0;
        int clean = 0;
        for (int seed = 0; seed < 12; seed++) {
            TestNet net = kind.uncorrelated(seed, 7, 1);
            List<Observation> all = net.observations().toList();
            List<ObservationResult> before = net.solve().observations();
            Random random = new Random(seed);
            Set<Integer> blunders = random.ints(0, all.size())
                    .filter(index -> before.get(index).redundancy() > 0.3)
                    .distinct()
                    .limit(5)
                    .boxed()
                    .collect(Collectors.toSet());
            blunders.forEach(index -> all.get(index)
                    .setValue(all.get(index).getValue()
                            + (random.nextBoolean() ? 1 : -1)
                                    * random.nextDouble(15, 40)
                                    * all.get(index).getSigma()));
            Set<Integer> flagged = net.solve("blunders", method).observations().stream()
                    .filter(ObservationResult::flagged)
                    .map(ObservationResult::index)
                    .collect(Collectors.toSet());
            planted += blunders.size();
            clean += all.size() - blunders.size();
            found += (int) flagged.stream().filter(blunders::contains).count();
            falseAlarms += (int)
                    flagged.stream().filter(index -> !blunders.contains(index)).count();
        }
        assertTrue(
                found >= 0.95 * planted && falseAlarms <= 0.002 * clean,
                found + " of " + planted + " found, " + falseAlarms + " of " + clean + " false");
    }

    @Test
    void snoopingEqualsSwitchingOffAndEstimatesTheError() {
        TestNet net = RandomNet.PLANE.build(4, 5, 0.7);
        Observation correlated =
                net.network.getGroups().get(12).getObservations().get(1);
        correlated.setValue(correlated.getValue() + 0.5);
        Result snooped = net.solve("blunders", "snoop");
        ObservationResult rejected = snooped.observations().stream()
                .filter(ObservationResult::flagged)
                .reduce((a, b) -> {
                    throw new AssertionError();
                })
                .orElseThrow();
        assertEquals(0.5, snooped.statistics().orElseThrow().estimatedError(rejected), 0.012);
        TestNet.finding(snooped, "blunders-rejected")
                .fix()
                .orElseThrow()
                .change()
                .accept(new Edit(net.network));
        Result without = net.solve();
        assertEquals(
                without.statistics().orElseThrow().sigma0Ratio(),
                snooped.statistics().orElseThrow().sigma0Ratio(),
                1e-5);
        assertEquals(
                without.points().get(12).coordinates().x(),
                snooped.points().get(12).coordinates().x(),
                1e-7);
    }

    /** With r of redundancy, a factor is known to 1 / √(2r) of itself, which is under 3 % here. */
    @Test
    void varianceComponentsRecoverTheTrueSigmas() {
        TestNet net = RandomNet.FREE_PLANE.uncorrelated(9, 16, 1);
        net.observations().forEach(each -> each.setSigma(each.getSigma() / (each instanceof Distance ? 3 : 0.6)));
        Result result = net.solve("variances", "on");
        assertEquals(3, result.values().get("sigma_factor[distance:]"), 0.25);
        assertEquals(0.6, result.values().get("sigma_factor[direction:]"), 0.05);
        TestNet.finding(result, "variances-found").fix().orElseThrow().change().accept(new Edit(net.network));
        assertEquals(1, net.solve().statistics().orElseThrow().sigma0Ratio(), 0.005);
    }

    /** From 400 runs a standard deviation is known to 3.5 %. */
    @Test
    void plannedPrecisionMatchesTheScatter() {
        TestNet net = RandomNet.PLANE.uncorrelated(3, 3, 0);
        List<Observation> all = net.observations().toList();
        double[] exact = all.stream().mapToDouble(Observation::getValue).toArray();
        all.forEach(Observation::unsetValue);
        Triple predicted = net.solve().points().get(4).sigmas();
        Random random = new Random(1);
        List<Triple> runs = IntStream.range(0, 400)
                .mapToObj(run -> {
                    IntStream.range(0, exact.length)
                            .forEach(i -> all.get(i)
                                    .setValue(exact[i]
                                            + random.nextGaussian() * all.get(i).getSigma()));
                    return net.solve("closures", "off").points().get(4).coordinates();
                })
                .toList();
        Stream.of(Axis.X, Axis.Y)
                .forEach(axis -> assertEquals(
                        1,
                        Math.sqrt(StatUtils.variance(runs.stream()
                                        .mapToDouble(place -> place.get(axis))
                                        .toArray()))
                                / predicted.get(axis),
                        0.1));
    }

    @ParameterizedTest
    @EnumSource(names = {"FREE_PLANE", "LEVELLING"})
    void aSuggestionKeepsItsPromise(RandomNet kind) {
        TestNet net = kind.uncorrelated(3, 4, 0);
        net.observations().forEach(Observation::unsetValue);
        Result result = net.solve("required", "0.1");
        String weakest = TestNet.finding(result, "precision-unmet").points().get(0);
        Finding suggestion = TestNet.finding(result, "observation-suggested");
        suggestion.fix().orElseThrow().change().accept(new Edit(net.network));
        PointResult after = net.solve().points().get(result.network().indexOf(weakest));
        assertEquals(
                Double.parseDouble(suggestion.message().replaceAll(".* to (\\S+) mm.", "$1")),
                1000 * after.ellipse().map(Ellipse::a).orElse(after.sigmas().z()),
                0.006);
    }
}
