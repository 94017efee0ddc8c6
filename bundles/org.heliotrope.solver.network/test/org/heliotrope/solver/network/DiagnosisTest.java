package org.heliotrope.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Direction;
import org.heliotrope.model.Distance;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Overlay;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault is planted in a seeded net. It must be named, and its fix must give back a sound net. */
class DiagnosisTest {
    private static TestNet plane() {
        return RandomNet.WEIGHTED_PLANE.uncorrelated(7, 5, 1);
    }

    private static TestNet fixedPlane() {
        TestNet net = plane();
        net.network.getPoints().stream()
                .filter(point -> point.getRoleX() == Role.WEIGHTED)
                .forEach(point -> {
                    PointEdits.setRole(new Edit(net.network), point, Role.FIXED);
                    point.setX(net.truth.get(point.getName())[0]);
                    point.setY(net.truth.get(point.getName())[1]);
                });
        return net;
    }

    private static Consumer<TestNet> scaling(Class<? extends Observation> kind, double factor) {
        return net -> net.observations()
                .filter(kind::isInstance)
                .forEach(each -> each.setValue(
                        factor * (each instanceof Direction ? Angles.positive(each.getValue()) : each.getValue())));
    }

    private static Consumer<TestNet> swapping(Predicate<Point> which) {
        return net -> net.network.getPoints().stream()
                .filter(which)
                .forEach(point -> PointEdits.swap(new Edit(net.network), point, Points::coordinateAttribute));
    }

    private static Arguments fault(String code, String words, Consumer<TestNet> plant) {
        return Arguments.of(code, words, plant);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("sense-reversed", "mirrored", scaling(Direction.class, -1)),
                fault("axes-swapped", "all points", swapping(point -> true)),
                fault("axes-swapped", "P4", swapping(point -> point.getName().equals("P4"))),
                fault("angle-unit", "gon that were read as degrees", scaling(Direction.class, 1 / 0.9)),
                fault("angle-unit", "degrees that were read as gon", scaling(Direction.class, 0.9)),
                fault("length-unit", "feet that were read as metres", scaling(Distance.class, 1 / 0.3048)),
                fault(
                        "name-misspelled",
                        "Is P12 meant",
                        net -> net.observations()
                                .filter(each -> each.getTo().equals("P12"))
                                .limit(2)
                                .forEach(each -> each.setTo("p012"))),
                fault("two-names-one-point", "P12 and Pillar", net -> {
                    net.point("Pillar", net.truth.get("P12")[0], net.truth.get("P12")[1], 0, "??-");
                    net.observations()
                            .filter(each -> each.getTo().equals("P12"))
                            .limit(6)
                            .forEach(each -> each.setTo("Pillar"));
                }),
                fault("one-name-two-points", "P6", net -> {
                    ObservationEdits.renameEverywhere(new Edit(net.network), "P18", "P6");
                    net.network.getPoints().remove(net.point("P18"));
                }),
                fault(
                        "control-suspect",
                        "P20",
                        net -> net.point("P20").setX(net.point("P20").getX() + 0.04)),
                fault(
                        "outlier",
                        "distance P1 → P2",
                        net -> net.observations()
                                .filter(each -> each instanceof Distance
                                        && each.getFrom().equals("P1"))
                                .findFirst()
                                .ifPresent(each -> each.setValue(each.getValue() + 0.1))),
                fault(
                        "no-datum",
                        "position",
                        net -> net.network
                                .getPoints()
                                .forEach(point -> PointEdits.setRole(new Edit(net.network), point, Role.UNKNOWN))));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void isNamedAndItsFixMendsIt(String code, String words, Consumer<TestNet> plant) {
        TestNet net = fixedPlane();
        plant.accept(net);
        Finding finding = TestNet.finding(net.solve(), code);
        assertTrue(finding.message().contains(words), finding.message());
        finding.fix().orElseThrow().change().accept(new Edit(net.network));
        Result mended = net.solve();
        assertEquals(
                List.of(),
                mended.findings().stream()
                        .filter(each -> each.severity() != Severity.INFO)
                        .toList());
        assertEquals(1, mended.statistics().orElseThrow().sigma0Ratio(), 0.15);
    }

    @Test
    void noCauseIsSoughtWhereOnlyTheStartWasOff() {
        // In a small net, the misfits of one point are enough to suspect the whole.
        TestNet net = RandomNet.WEIGHTED_PLANE.uncorrelated(7, 12, 1);
        net.point("P65").setX(net.point("P65").getX() + 60);
        List<String> steps = new ArrayList<>();
        Result result = new NetworkSolver().solve(Snapshot.of(net.network), Options.NONE, new Progress() {
            @Override
            public boolean isCancelled() {
                return false;
            }

            @Override
            public void step(String description) {
                steps.add(description);
            }
        });
        assertEquals(Severity.INFO, TestNet.finding(result, "start-replaced").severity());
        assertEquals("precision and reliability", steps.get(steps.size() - 1));
    }

    @Test
    void slopeDataOnPlanePointsIsMendedByMakingThemSpatial() {
        TestNet net = RandomNet.SPATIAL.uncorrelated(1, 3, 0);
        net.network.getPoints().forEach(point -> point.setRoleZ(Role.UNUSED));
        TestNet.finding(net.solve(), "height-unused")
                .fix()
                .orElseThrow()
                .change()
                .accept(new Edit(net.network));
        net.assertAtTruth(net.solve(), 1e-6);
    }

    private static Arguments motion(String words, Consumer<TestNet> plant) {
        return Arguments.of(words, plant);
    }

    static Stream<Arguments> motions() {
        return Stream.of(
                motion(
                        "Q hangs on one distance and can swing about P5",
                        net -> net.point("Q", 90, -300, 0, "AA-").setUp().observe(ObservationType.DISTANCE, "P5", "Q")),
                motion(
                        "Q hangs on one distance and can swing about P5",
                        net -> net.point("Q", 90, -300, 0, "??-").setUp().observe(ObservationType.DISTANCE, "P5", "Q")),
                motion(
                        "Q is sighted only from P5 and can slide",
                        net -> net.point("Q", 90, -300, 0, "AA-").directions("P5", "Q", "P6")),
                motion(
                        "Q, R can turn together about P5",
                        net -> net.point("Q", 90, -300, 0, "AA-")
                                .point("R", 300, -300, 0, "AA-")
                                .setUp()
                                .observe(ObservationType.DISTANCE, "P5", "Q", "R")
                                .observe(ObservationType.DISTANCE, "Q", "R")),
                motion(
                        "These 3 points are not tied to the rest",
                        net -> net.point("Q", 90, -300, 0, "AA-")
                                .point("R", 300, -300, 0, "AA-")
                                .point("S", 200, -500, 0, "AA-")
                                .setUp()
                                .observe(ObservationType.DISTANCE, "S", "Q", "R")
                                .observe(ObservationType.DISTANCE, "Q", "R")));
    }

    @ParameterizedTest
    @MethodSource("motions")
    void aLoosePartIsDescribedAndTheRestAdjusted(String words, Consumer<TestNet> plant) {
        TestNet net = fixedPlane();
        plant.accept(net);
        Result result = net.solve();
        assertTrue(
                TestNet.finding(result, "free-motion").message().startsWith(words),
                result.findings().toString());
        assertEquals(25, result.points().size());
    }

    @Test
    void aSwingIsDrawnAcrossItsDistance() {
        TestNet net = new TestNet(1, 0)
                .point("A", 0, 0, 0, "FF-")
                .point("Q", 300, 0, 0, "AA-")
                .observe(ObservationType.DISTANCE, "A", "Q");
        Overlay arrow = net.solve().overlays().get(0);
        assertEquals(List.of(0.0, 1.0), List.of(Math.abs(arrow.north()), Math.abs(arrow.east())));
    }

    @Test
    void sectionsOfOneLevellingLineCannotBeToldApart() {
        TestNet net = new TestNet(1, 0.1)
                .point("A", 0, 0, 0, "--F")
                .point("B", 0, 0, 3, "--A")
                .point("C", 0, 0, 5, "--F");
        net.observe(ObservationType.HEIGHT_DIFFERENCE, "B", "A", "C").last().setValue(2.08);
        Result result = net.solve();
        assertEquals(
                2,
                TestNet.finding(result, "suspects-inseparable").observations().size());
        assertTrue(
                TestNet.finding(result, "closure-exceeded")
                        .message()
                        .matches("Levelling loop: (A – B – C|C – B – A) misses by -?(79|80)\\.\\d\\d mm.*"),
                result.findings().toString());
    }

    @Test
    void aLongLoopIsNamedByItsJunctions() {
        List<String> line = List.of("A", "1", "2", "3", "4", "5", "J", "6", "7", "8", "9", "B");
        TestNet net = new TestNet(1, 0.1).point("Spur", 0, 0, 0, "--A");
        line.forEach(name -> net.point(name, 0, 0, 0, name.matches("[AB]") ? "--F" : "--A"));
        net.observe(ObservationType.HEIGHT_DIFFERENCE, "J", "Spur");
        for (int i = 1; i < line.size(); i++) {
            net.observe(ObservationType.HEIGHT_DIFFERENCE, line.get(i - 1), line.get(i));
        }
        net.last().setValue(0.08);
        String message = TestNet.finding(net.solve(), "closure-exceeded").message();
        assertTrue(message.matches(".*: (A – 1 – … – J – 6 – … – B|B – 9 – … – J – 5 – … – A) misses.*"), message);
    }

    @Test
    void triangleTraverseAndBackSightShowTheirPlantedErrors() {
        TestNet net = new TestNet(1, 0)
                .point("A", 0, 0, 0, "FF-")
                .point("B", -200, 50, 0, "FF-")
                .point("T", 150, 90, 0, "AA-")
                .point("U", 330, 60, 0, "AA-")
                .point("C", 500, 140, 0, "FF-")
                .point("D", 600, -90, 0, "FF-");
        net.directions("A", "B", "T")
                .observe(ObservationType.DISTANCE, "A", "T")
                .directions("U", "T", "C", "D")
                .observe(ObservationType.DISTANCE, "U", "T", "C")
                .directions("C", "U", "D")
                .directions("D", "U", "C");
        net.last().setValue(net.last().getValue() + 100 * Angles.ARC_SECOND);
        net.directions("T", "A", "U").last().setValue(net.last().getValue() + 200 * Angles.ARC_SECOND);
        net.observe(ObservationType.DISTANCE, "T", "U")
                .last()
                .setValue(net.last().getValue() + 0.06);
        String text = net.solve().sections(Locale.ENGLISH).stream()
                .filter(section -> section.title().equals("Closures"))
                .flatMap(section -> section.blocks().stream().skip(1))
                .map(Section.class::cast)
                .map(section -> section.title() + " "
                        + ((Table) section.blocks().get(0))
                                .rows().stream()
                                        .filter(row -> row.kind() == Row.Kind.FLAGGED)
                                        .map(row -> row.cells().get(2).replace("-", ""))
                                        .toList())
                .collect(Collectors.joining());
        assertTrue(
                text.contains("Triangle [100.00]")
                        && text.contains("Traverse, angles [200.00]")
                        && text.contains("Distance there and back [60.00]"),
                text);
    }

    @Test
    void aCleanNetClosesEverywhere() {
        Result result = RandomNet.SPATIAL.uncorrelated(2, 6, 1).solve();
        assertTrue(result.values().get("closures") > 150);
        assertEquals(0, result.values().get("closures_exceeded"));
    }
}
