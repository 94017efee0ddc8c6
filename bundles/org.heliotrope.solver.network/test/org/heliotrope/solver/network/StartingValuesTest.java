package org.heliotrope.solver.network;

import static org.heliotrope.model.snapshot.ObservationType.AZIMUTH;
import static org.heliotrope.model.snapshot.ObservationType.DISTANCE;
import static org.heliotrope.model.snapshot.ObservationType.HEIGHT_DIFFERENCE;
import static org.heliotrope.model.snapshot.ObservationType.SLOPE_DISTANCE;
import static org.heliotrope.model.snapshot.ObservationType.VECTOR_X;
import static org.heliotrope.model.snapshot.ObservationType.VECTOR_Y;
import static org.heliotrope.model.snapshot.ObservationType.VECTOR_Z;
import static org.heliotrope.model.snapshot.ObservationType.ZENITH_ANGLE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Points;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Error-free nets without approximate coordinates must come out at their true coordinates. */
class StartingValuesTest {
    private static TestNet control() {
        return new TestNet(1, 0)
                .point("A", 0, 0, 0, "FF-")
                .point("B", 40, 500, 0, "FF-")
                .point("C", 620, 310, 0, "FF-")
                .point("P", 300, 180, 0, "??-");
    }

    private static TestNet twoNew() {
        return control().point("Q", 330, 420, 0, "??-");
    }

    private static TestNet spatial() {
        return new TestNet(1, 0)
                .point("A", 0, 0, 10, "FFF")
                .point("B", 40, 500, 90, "FFF")
                .point("C", 620, 310, 0, "FFF")
                .point("D", 400, -50, 200, "FFF")
                .point("P", 300, 180, 140, "???");
    }

    static Stream<Named<TestNet>> nets() {
        return Stream.of(
                Named.of("polar", control().directions("A", "B", "P").observe(DISTANCE, "A", "P")),
                Named.of(
                        "polar by azimuth at the new point",
                        control().observe(AZIMUTH, "P", "A").observe(DISTANCE, "A", "P")),
                Named.of("intersection", control().directions("A", "B", "P").directions("B", "C", "P")),
                Named.of(
                        "intersection by angles", control().angle("A", "B", "P").angle("C", "P", "B")),
                Named.of("side intersection", control().angle("A", "B", "P").angle("P", "A", "C")),
                Named.of("resection", control().directions("P", "A", "B", "C")),
                Named.of("resection by angles", control().angle("P", "A", "B").angle("P", "C", "B")),
                Named.of("arc section", control().observe(DISTANCE, "P", "A", "B", "C")),
                Named.of("free station", control().directions("P", "A", "B").observe(DISTANCE, "P", "A", "B")),
                Named.of(
                        "station on line",
                        control()
                                .point("M", 20, 250, 0, "??-")
                                .directions("M", "A", "B", "P")
                                .observe(DISTANCE, "M", "A", "B", "P")),
                Named.of("Hansen", twoNew().directions("P", "A", "B", "Q").directions("Q", "A", "B", "P")),
                Named.of(
                        "traverse without orientation",
                        twoNew().angle("P", "A", "Q")
                                .angle("Q", "P", "C")
                                .observe(DISTANCE, "P", "A", "Q")
                                .observe(DISTANCE, "Q", "C")),
                Named.of(
                        "trilateration joined by transformation",
                        twoNew().point("R", 150, 300, 0, "??-")
                                .point("S", 250, 60, 0, "??-")
                                .observe(DISTANCE, "P", "Q", "R", "S", "A", "C")
                                .observe(DISTANCE, "Q", "R", "S", "B", "C")
                                .observe(DISTANCE, "R", "S", "A", "B")
                                .observe(DISTANCE, "S", "A", "B", "C")
                                .observe(DISTANCE, "A", "B")),
                Named.of(
                        "vector",
                        spatial()
                                .observe(VECTOR_X, "P", "A")
                                .observe(VECTOR_Y, "P", "A")
                                .observe(VECTOR_Z, "P", "A")),
                Named.of(
                        "spatial polar",
                        spatial()
                                .directions("A", "B", "P")
                                .observe(SLOPE_DISTANCE, "A", "P")
                                .observe(ZENITH_ANGLE, "A", "P")),
                Named.of(
                        "intersection with a zenith angle",
                        spatial()
                                .directions("A", "B", "P")
                                .directions("B", "C", "P")
                                .observe(ZENITH_ANGLE, "P", "C")),
                Named.of(
                        "slope distances and levelling",
                        spatial().observe(SLOPE_DISTANCE, "P", "A", "B", "C").observe(HEIGHT_DIFFERENCE, "A", "P")),
                Named.of(
                        "a levelled pair hung on slope distances",
                        spatial()
                                .point("U", 100, 100, 300, "FF?")
                                .point("V", 200, 50, 320, "FF?")
                                .observe(HEIGHT_DIFFERENCE, "U", "V")
                                .observe(SLOPE_DISTANCE, "U", "A")
                                .observe(SLOPE_DISTANCE, "V", "D")
                                .observe(SLOPE_DISTANCE, "P", "A", "B", "C", "D")),
                Named.of("four spheres", spatial().observe(SLOPE_DISTANCE, "P", "A", "B", "C", "D")));
    }

    @ParameterizedTest
    @MethodSource("nets")
    void areFound(TestNet net) {
        net.assertAtTruth(net.solve(), 1e-6);
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVELLING", "PLANE", "WEIGHTED_PLANE", "FREE_PLANE", "SPATIAL"})
    void leadToTheSameSolutionInALargeNetWithControlAtItsCorners(RandomNet kind) {
        TestNet net = kind.build(3, 25, 1);
        Result withValues = net.solve();
        net.network
                .getPoints()
                .forEach(point -> Axis.VALUES.stream()
                        .filter(axis -> Points.role(point, axis) == Role.UNKNOWN)
                        .forEach(axis -> point.eUnset(Points.coordinateAttribute(axis))));
        Result without = net.solve();
        assertEquals(
                withValues.statistics().orElseThrow().sumOfSquares(),
                without.statistics().orElseThrow().sumOfSquares(),
                1e-4);
        assertEquals(List.of(), without.omissions());
    }

    @Test
    void twoDistancesAreNotResolvedByAGuess() {
        Result result = control()
                .point("Q", 100, 100, 0, "??-")
                .observe(DISTANCE, "Q", "A", "B")
                .observe(DISTANCE, "P", "A", "B", "C")
                .solve();
        assertEquals(List.of("Q"), TestNet.finding(result, "ambiguous-position").points());
        assertEquals(4, result.points().size());
    }

    @ParameterizedTest
    @CsvSource({"0,0", "-300,180", "5000,-9000", "310,150"})
    void poorGivenValuesDoNoHarm(double x, double y) {
        TestNet net = control().directions("P", "A", "B", "C").observe(DISTANCE, "P", "A", "B");
        net.network.getSettings().setMisclosureLimit(1);
        net.point("P").setX(x);
        net.point("P").setY(y);
        Result result = net.solve();
        net.assertAtTruth(result, 1e-6);
        assertEquals(List.of(), result.omissions());
    }

    @Test
    void aLevelledPairOnOneSlopeDistanceIsNotPutAboveOrBelowByAGuess() {
        Result result = spatial()
                .point("U", 100, 100, 300, "FF?")
                .point("V", 200, 50, 320, "FF?")
                .observe(HEIGHT_DIFFERENCE, "U", "V")
                .observe(SLOPE_DISTANCE, "U", "A")
                .observe(SLOPE_DISTANCE, "P", "A", "B", "C", "D")
                .solve();
        assertEquals(
                List.of("U", "V"), TestNet.finding(result, "no-starting-value").points());
    }

    @Test
    void dampingBringsAFarStartHomeWhereNoOtherCanBeComputed() {
        TestNet net = control().observe(DISTANCE, "P", "A", "B");
        net.point("P").setX(25);
        net.point("P").setY(260);
        net.assertAtTruth(net.solve(), 1e-6);
    }

    @Test
    void aFreeNetWithoutAnyCoordinatesGetsAFrameOfItsOwn() {
        TestNet net = RandomNet.FREE_SPATIAL.build(1, 3, 1);
        double sumOfSquares = net.solve().statistics().orElseThrow().sumOfSquares();
        net.network
                .getPoints()
                .forEach(point -> Axis.VALUES.forEach(axis -> point.eUnset(Points.coordinateAttribute(axis))));
        Result result = net.solve();
        assertEquals(4, TestNet.finding(result, "datum-assumed").points().size());
        assertEquals(sumOfSquares, result.statistics().orElseThrow().sumOfSquares(), 1e-6);
    }
}
