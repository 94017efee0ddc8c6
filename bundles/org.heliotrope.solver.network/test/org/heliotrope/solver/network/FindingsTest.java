package org.heliotrope.solver.network;

import static org.heliotrope.model.snapshot.ObservationType.AZIMUTH;
import static org.heliotrope.model.snapshot.ObservationType.DISTANCE;
import static org.heliotrope.model.snapshot.ObservationType.HEIGHT_DIFFERENCE;
import static org.heliotrope.model.snapshot.ObservationType.SLOPE_DISTANCE;
import static org.heliotrope.model.snapshot.ObservationType.ZENITH_ANGLE;
import static org.heliotrope.solver.network.TestNet.finding;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.heliotrope.model.LocalFrame;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.Sight;
import org.heliotrope.model.SigmaUsed;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.BandMatrix;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is dropped, guessed or left unconverged without a finding. */
class FindingsTest {
    @ParameterizedTest
    @CsvSource({"PLANE,AA-", "FREE_PLANE,AA-", "FREE_PLANE,DD-"})
    void aPointOnOneDistanceIsSetAsideAndTheRestIsUnchanged(RandomNet kind, String roles) {
        TestNet net = kind.build(1, 4, 1);
        Statistics before = net.solve().statistics().orElseThrow();
        Result result = net.point("loose", -100, -50, 0, roles)
                .setUp()
                .observe(DISTANCE, "P1", "loose")
                .solve();
        assertEquals(List.of("loose"), finding(result, "undetermined").points());
        assertEquals(1, finding(result, "undetermined").observations().size());
        assertEquals(before.sumOfSquares(), result.statistics().orElseThrow().sumOfSquares(), 1e-6);
        assertEquals(kind.defect, result.statistics().orElseThrow().datumDefect());
    }

    private static TestNet withHingedTriangle(RandomNet kind, String roles) {
        return kind.build(1, 4, 1)
                .point("U", -100, -50, 0, roles)
                .point("V", -150, 90, 0, roles)
                .setUp()
                .observe(DISTANCE, "P1", "U", "V")
                .observe(DISTANCE, "U", "V");
    }

    @ParameterizedTest
    @EnumSource(names = {"PLANE", "FREE_PLANE"})
    void aPartThatSwingsIsSetAside(RandomNet kind) {
        assertEquals(
                Set.of("U", "V"),
                Set.copyOf(finding(withHingedTriangle(kind, "AA-").solve(), "undetermined")
                        .points()));
    }

    @Test
    void aHingeThatOnlyDatumPointsHoldIsNamed() {
        Result result = withHingedTriangle(RandomNet.FREE_PLANE, "DD-").solve();
        assertEquals(4, result.statistics().orElseThrow().datumDefect());
        assertEquals(Severity.WARNING, finding(result, "net-not-rigid").severity());
    }

    @Test
    void aNetThatCanTurnFailsAndSaysSo() {
        TestNet net = RandomNet.FREE_PLANE.build(1, 4, 1);
        for (Point point : net.network.getPoints()) {
            point.setRoleX(point.getName().equals("P0") ? Role.FIXED : Role.UNKNOWN);
            point.setRoleY(point.getRoleX());
        }
        Result result = net.solve();
        assertTrue(finding(result, "no-datum").message().startsWith("Nothing fixes the net's rotation."));
        assertEquals(List.of(), result.points());
    }

    @Test
    void theDangerCircleGivesNoNumbers() {
        Result result = new TestNet(1, 0)
                .point("A", 600, -800, 0, "FF-")
                .point("B", 1000, 0, 0, "FF-")
                .point("C", 600, 800, 0, "FF-")
                .point("N", -1000, 0, 0, "AA-")
                .angle("N", "A", "B")
                .angle("N", "B", "C")
                .solve();
        assertFalse(result.isSolved());
        assertEquals(List.of("N"), finding(result, "undetermined").points());
    }

    @Test
    void nearTheDangerCircleThePointIsCalledWeak() {
        Result result = new TestNet(1, 0)
                .point("A", 600, -800, 0, "FF-")
                .point("B", 1000, 0, 0, "FF-")
                .point("C", 600, 800, 0, "FF-")
                .point("N", -1000.5, 0, 0, "AA-")
                .angle("N", "A", "B")
                .angle("N", "B", "C")
                .solve();
        assertEquals(List.of("N"), finding(result, "weak-geometry").points());
    }

    @Test
    void noConvergenceIsAFailure() {
        Snapshot network = Snapshot.of(RandomNet.PLANE.build(1, 3, 1).network);
        Result result = new NetworkSolver().solve(network, new Options(Map.of("iterations", "1")), Progress.NONE);
        assertTrue(finding(result, "no-convergence").isError());
        assertEquals(List.of(), result.points());
    }

    @Test
    void aBlunderHasTheLargestTestValue() {
        TestNet net = RandomNet.PLANE.build(1, 5, 1).setUp().observe(DISTANCE, "P6", "P12");
        net.last().setValue(net.last().getValue() + 15 * net.last().getSigma());
        Result result = net.solve();
        assertEquals(
                result.network().observations().size() - 1,
                finding(result, "outlier").observations().get(0));
    }

    @Test
    void theMisclosureLimitDropsTheBlunderEvenIfTheStartAgreesWithIt() {
        TestNet net = new TestNet(1, 0)
                .point("A", 0, 0, 10, "--F")
                .point("P", 0, 0, 12, "--A")
                .observe(HEIGHT_DIFFERENCE, "A", "P", "P", "P", "P", "P");
        net.last().setValue(5);
        net.point("P").setZ(15);
        net.network.getSettings().setMisclosureLimit(1);
        Result result = net.solve();
        assertEquals(List.of(4), finding(result, "misclosure-too-large").observations());
        net.assertAtTruth(result, 1e-9);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aBlunderInASingleLoopIsNotPinnedOnAnyOneLeg(int leg) {
        TestNet net = new TestNet(1, 0)
                .point("A", 0, 0, 10, "--F")
                .point("B", 0, 0, 12, "--?")
                .point("C", 0, 0, 15, "--?")
                .point("D", 0, 0, 11, "--?");
        for (int i = 0; i < 4; i++) {
            net.observe(HEIGHT_DIFFERENCE, "ABCD".substring(i, i + 1), "BCDA".substring(i, i + 1))
                    .last()
                    .setValue(net.last().getValue() + (i == leg ? 6 : 0));
        }
        net.network.getSettings().setMisclosureLimit(1);
        Result result = net.solve();
        assertEquals(
                List.of(0, 1, 2, 3), finding(result, "misclosure-too-large").observations());
        assertFalse(result.isSolved());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void aGrossBlunderAloneIsLeftOutEvenWithoutApproximateCoordinates(long seed) {
        TestNet net = RandomNet.FREE_PLANE.build(seed, 4, 1);
        net.network.getPoints().stream()
                .filter(point -> point.getRoleX() == Role.UNKNOWN)
                .forEach(point -> {
                    point.unsetX();
                    point.unsetY();
                });
        List<Observation> all = net.network.getGroups().stream()
                .flatMap(group -> group.getObservations().stream())
                .toList();
        int spoiled = 2 * new Random(seed).nextInt(all.size() / 2) + 1;
        all.get(spoiled).setValue(all.get(spoiled).getValue() + 10);
        net.network.getSettings().setMisclosureLimit(1);
        Result result = net.solve();
        assertEquals(List.of(spoiled), finding(result, "misclosure-too-large").observations());
        net.assertAtTruth(result, 0.05);
    }

    @Test
    void heightsWithoutADatumDoNotStopThePositions() {
        TestNet net = RandomNet.FREE_SPATIAL.build(1, 3, 0);
        net.network.getPoints().forEach(point -> point.setRoleZ(Role.UNKNOWN));
        Result result = net.solve();
        assertTrue(finding(result, "datum-assumed").message().startsWith("No height is fixed"));
        net.assertAtTruth(result, 1e-6);
    }

    @Test
    void theAnglesOfAPlumbSightAreLeftOut() {
        TestNet net = new TestNet(1, 0)
                .point("A", 0, 0, 0, "FFF")
                .point("B", 90, 10, 0, "FFF")
                .point("P", 0, 0, 30, "???");
        Stream.of("A", "B")
                .forEach(station -> net.directions(station, station.equals("A") ? "B" : "A", "P")
                        .observe(ZENITH_ANGLE, station, "P")
                        .observe(SLOPE_DISTANCE, station, "P"));
        Result result = net.solve();
        assertEquals(List.of(1, 2), finding(result, "plumb-sight").observations());
        net.assertAtTruth(result, 1e-6);
    }

    @Test
    void aMistypedDatumCoordinateIsNamed() {
        TestNet net = RandomNet.FREE_PLANE.build(1, 3, 1);
        net.point("P8").setX(net.point("P8").getX() + 100);
        assertTrue(finding(net.solve(), "datum-shift-large").points().contains("P8"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("switched-off", true, net -> net.last().setEnabled(false)),
                fault("not-measured", true, net -> net.last().unsetValue()),
                fault("point-undeclared", true, net -> net.last().setTo("nowhere")),
                fault("same-point", true, net -> net.last().setTo("P1")),
                fault("single-target", true, net -> net.directions("P1", "P2", "P2")),
                fault("height-unused", true, net -> net.observe(SLOPE_DISTANCE, "P1", "P2")),
                fault("control-without-value", true, net -> net.point("P0").unsetX()),
                fault("not-observed", true, net -> net.point("far", 1, 1, 1, "AA-")),
                fault("sigma-missing", false, net -> net.last().unsetSigma()),
                fault("sigma-not-positive", false, net -> net.last().setSigma(0)),
                fault("distance-not-positive", false, net -> net.last().setValue(-3)),
                fault("value-out-of-range", false, net -> net.last().setValue(1e200)),
                fault("point-duplicate", false, net -> net.point("P1", 1, 1, 1, "AA-")),
                fault(
                        "coincident-points",
                        true,
                        net -> net.point(
                                        "twin",
                                        net.point("P0").getX(),
                                        net.point("P0").getY(),
                                        0,
                                        "FF-")
                                .observe(AZIMUTH, "P0", "twin")),
                fault(
                        "covariance-not-positive-definite",
                        false,
                        net -> Groups.setCovariance(
                                (ObservationGroup)
                                        net.observe(DISTANCE, "P1", "P2").last().eContainer(),
                                new BandMatrix(2, 1, new double[] {1, 2, 1}))));
    }

    private static Arguments fault(String code, boolean solved, Consumer<TestNet> plant) {
        return Arguments.of(code, solved, plant);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void aPlantedFaultIsNamedInBothLanguages(String code, boolean solved, Consumer<TestNet> plant) {
        TestNet net = RandomNet.PLANE.build(1, 3, 1).setUp().observe(DISTANCE, "P1", "P4");
        plant.accept(net);
        Result result = net.solve();
        assertEquals(solved, result.isSolved());
        assertNotEquals(
                finding(result, code).message(), finding(result, code).text().in(Locale.GERMAN));
        if (solved) {
            int dropped = result.omissions().stream()
                    .mapToInt(omission -> omission.observations().size())
                    .sum();
            assertEquals(
                    result.network().observations().size(),
                    result.observations().size() + dropped);
        }
    }

    @Test
    void aPlannedNetHasThePrecisionOfTheMeasuredOne() {
        TestNet net = RandomNet.SPATIAL.build(1, 3, 0);
        net.network.getSettings().setSigmaUsed(SigmaUsed.APRIORI);
        net.network.getGroups().forEach(group -> group.setCovariance(null));
        Result measured = net.solve();
        net.network.getGroups().forEach(group -> group.getObservations().forEach(Observation::unsetValue));
        Result planned = net.solve();
        assertEquals(Severity.INFO, finding(planned, "planned-network").severity());
        assertEquals(
                measured.points().get(4).sigmas().z(),
                planned.points().get(4).sigmas().z(),
                1e-10);
        assertEquals(Double.NaN, planned.observations().get(0).residual());
    }

    @Test
    void convergingPlumbLinesGiveTheZenithAnglesOfASphere() {
        // A chord of the sphere is seen from both ends under 90° plus half the central angle.
        double radius = 6_380_000;
        TestNet net = new TestNet(1, 0)
                .point("A", -1000, 0, 0, "FFF")
                .point("B", 1000, 0, 0, "FFA")
                .point("unobserved", 28_000, 0, 0, "FFF");
        ((LocalFrame) net.network.getFrame()).setPlumbLineRadius(radius);
        for (String[] ends : new String[][] {{"A", "B"}, {"B", "A"}}) {
            net.observe(ZENITH_ANGLE, ends[0], ends[1]).last().setValue(Math.PI / 2 + Math.asin(1000 / radius));
            ((Sight) net.last()).setTargetHeight(1.5);
        }
        Result result = net.solve();
        net.assertAtTruth(result, 1e-6);
        assertEquals(0, result.observations().get(0).residual(), 1e-10);
    }
}
