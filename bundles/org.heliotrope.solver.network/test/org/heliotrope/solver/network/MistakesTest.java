package org.heliotrope.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Target;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.history.Change;
import org.heliotrope.model.history.History;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each mistake is planted in a simulated job. It must be named first, with what was planted, and its fix must give back the truth. */
class MistakesTest {
    private static final Map<String, String> NO_SEARCH = Map.of("mistakes", "off");

    private static FieldJob job(long seed) {
        FieldJob job = new FieldJob(seed, 0.5);
        job.point("F", -70, 60, 97, Role.FIXED);
        job.point("G", 190, 90, 110, Role.FIXED);
        job.point("101", 20, -25, 99, Role.UNKNOWN);
        job.point("102", -15, 160, 113, Role.UNKNOWN);
        job.point("201", 140, 175, 130, Role.UNKNOWN);
        job.point("202", 160, -5, 95, Role.UNKNOWN);
        job.setUp("A", 2, List.of("F", "B", "E", "C", "D", "101"));
        job.setUp("B", 2, List.of("A", "F", "C", "G", "E", "102"));
        job.setUp("C", 2, List.of("B", "G", "D", "E", "A", "201"));
        job.setUp("D", 2, List.of("C", "G", "A", "F", "E", "202"));
        return job;
    }

    private static Setup setup(FieldJob job, String station) {
        return (Setup) job.network.getGroups().get("ABCD".indexOf(station));
    }

    private static Target target(FieldJob job, String station, String name) {
        return setup(job, station).getTargets().stream()
                .filter(target -> target.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Point point(FieldJob job, String name) {
        return PointEdits.find(job.network, name).orElseThrow();
    }

    /** @param place 0 for the direction, 1 for the zenith angle and 2 for the distance */
    private static void change(FieldJob job, Predicate<FieldJob.Line> which, int place, DoubleUnaryOperator change) {
        job.book.stream()
                .filter(which)
                .map(line -> line.readings().get(place))
                .forEach(reading -> reading.setValue(change.applyAsDouble(reading.getValue())));
    }

    private static void rename(FieldJob job, String old, String name) {
        ObservationEdits.renameEverywhere(new Edit(job.network), old, name);
        job.network.getPoints().remove(point(job, old));
    }

    private static Arguments mistake(String code, String words, Consumer<FieldJob> plant) {
        return Arguments.of(code, words, plant);
    }

    static Stream<Arguments> ofHeightsAndLengths() {
        return Stream.of(
                mistake(
                        "target-height",
                        "The target on E from C seems to stand 0.300 m lower than booked: 1.300, not 1.600. With that, everything fits.",
                        job -> target(job, "C", "E").setHeight(1.6)),
                mistake(
                        "instrument-height",
                        "The instrument height at D seems wrong",
                        job -> setup(job, "D").setInstrumentHeight(0)),
                mistake(
                        "instrument-height",
                        "All instrument heights",
                        job -> List.of("A", "B", "C", "D")
                                .forEach(station -> setup(job, station).setInstrumentHeight(0))),
                mistake(
                        "prism-constant",
                        "by 34.4 mm",
                        job -> change(job, line -> line.target().equals("E"), 2, distance -> distance - 0.0344)),
                mistake(
                        "prism-constant",
                        "All distances of the job",
                        job -> change(job, line -> true, 2, distance -> distance + 0.030)),
                mistake(
                        "scale-mismatch",
                        "ppm too long",
                        job -> change(job, line -> true, 2, distance -> distance * 1.0004)),
                mistake(
                        "length-unit",
                        "while the taped heights are right",
                        job -> change(job, line -> true, 2, distance -> distance / 0.3048)));
    }

    static Stream<Arguments> ofNamesControlAndAngles() {
        return Stream.of(
                mistake(
                        "name-misspelled",
                        "Is E meant?",
                        job -> target(job, "B", "E").setName("D")),
                mistake(
                        "name-misspelled",
                        "Is E meant?",
                        job -> target(job, "B", "E").setName("e")),
                mistake("names-swapped", "E and G", job -> {
                    Target first = target(job, "C", "G");
                    target(job, "C", "E").setName("G");
                    first.setName("E");
                }),
                mistake(
                        "wrong-station",
                        "booked as E, the instrument seems to have stood on C",
                        job -> setup(job, "C").setStation("E")),
                mistake("one-name-two-points", "The name 101", job -> rename(job, "202", "101")),
                mistake("numbers-restart", "at the set-up at C, so that 101, 102", job -> {
                    rename(job, "201", "101");
                    rename(job, "202", "102");
                }),
                mistake(
                        "control-digit",
                        "the digit 4 for a 9: 190.000, not 140.000",
                        job -> point(job, "G").setX(140)),
                mistake(
                        "control-digit",
                        "in the wrong order: 97.000, not 79.000",
                        job -> point(job, "F").setZ(79)),
                mistake(
                        "axes-swapped",
                        "East and north of G",
                        job -> PointEdits.swap(new Edit(job.network), point(job, "G"), Points::coordinateAttribute)),
                mistake("control-suspect", "The control point G", job -> {
                    point(job, "G").setX(190.04);
                    point(job, "G").setY(89.97);
                }),
                mistake("instrument-knocked", "from the pointing at E in round 1, face II", job -> {
                    int first = job.book.indexOf(job.line("C", "E", 1, true));
                    change(
                            job,
                            line -> line.station().equals("C") && job.book.indexOf(line) >= first,
                            0,
                            direction -> direction + 90 * FieldJob.SECOND);
                }),
                mistake("angle-unit", "degrees that were read as gon", job -> {
                    change(job, line -> true, 0, angle -> 0.9 * angle);
                    change(job, line -> true, 1, angle -> 0.9 * angle);
                }));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource({"ofHeightsAndLengths", "ofNamesControlAndAngles"})
    void isNamedFirstAndItsFixGivesBackTheTruth(String code, String words, Consumer<FieldJob> plant) {
        FieldJob job = job(1);
        plant.accept(job);
        Result result = job.solve();
        Finding cause = result.findings().get(0);
        assertEquals(code, cause.code(), result.findings().toString());
        assertTrue(cause.message().contains(words), cause.message());
        assertNotEquals(cause.message(), cause.text().in(Locale.GERMAN));
        assertEquals(
                List.of(cause),
                result.findings().stream()
                        .filter(finding ->
                                finding.isOpen() && result.causeOf(finding).isEmpty())
                        .toList());

        Network before = EcoreUtil.copy(job.network);
        Edit edit = new Edit(job.network);
        cause.fix().orElseThrow().change().accept(edit);
        assertSound(job);
        edit.undo();
        assertEquals(
                TestNet.solve(before).findings().get(0).message(),
                TestNet.solve(job.network).findings().get(0).message());
    }

    private static void assertSound(FieldJob job) {
        Result mended = job.solve();
        assertEquals(
                List.of(), mended.findings().stream().filter(Finding::isOpen).toList());
        job.truth.forEach((name, place) -> assertTrue(
                mended.points().stream()
                        .map(PointResult::coordinates)
                        .anyMatch(found -> Math.hypot(found.x() - place[0], found.y() - place[1]) < 0.006
                                && Math.abs(found.z() - place[2]) < 0.008),
                name));
    }

    @Test
    void threeAtOnceAreEachNamedAndMendedInAnyOrder() {
        FieldJob job = job(2);
        target(job, "A", "E").setHeight(1.5);
        point(job, "G").setY(70);
        rename(job, "202", "102");
        Result result = job.solve();
        List<Finding> causes = result.findings().subList(0, 3);
        assertEquals(
                Set.of("target-height", "control-digit", "one-name-two-points"),
                causes.stream().map(Finding::code).collect(Collectors.toSet()));
        for (int i = 2; i >= 0; i--) {
            assertTrue(
                    causes.get(i).message().endsWith("With that and the other mistakes found, everything fits."),
                    causes.get(i).message());
            causes.get(i).fix().orElseThrow().change().accept(new Edit(job.network));
        }
        assertSound(job);
    }

    @Test
    void aFixChangesTheHeightOnceAndKeepsTheOriginal() {
        FieldJob job = job(3);
        target(job, "C", "E").setHeight(1.6);
        job.solve().findings().get(0).fix().orElseThrow().change().accept(new Edit(job.network));
        List<Change> changes = History.of(Snapshot.of(job.network)).changes();
        assertEquals(1, changes.size());
        assertEquals(
                List.of(1.6, 1.3),
                Stream.of(changes.get(0).before(), changes.get(0).after())
                        .map(Double::valueOf)
                        .toList());
    }

    @Test
    void whereTwoSightsDisagreeAboutAHeightBothAreSaid() {
        FieldJob job = job(4);
        job.point("H", 70, -30, 98, Role.UNKNOWN);
        job.setUp("A", 1, List.of("B", "D", "H"));
        job.setUp("D", 1, List.of("C", "A", "H")).getTargets().get(2).setHeight(1.5);
        Result result = job.solve();
        Finding cause = result.findings().get(0);
        List<Finding> both = List.of(cause, result.rivalsOf(cause).get(0));
        assertEquals(
                Set.of(List.of("H", "A"), List.of("H", "D")),
                both.stream().map(Finding::points).collect(Collectors.toSet()));
        assertTrue(
                cause.message()
                        .matches(
                                ".*It may as well be a wrong target height of 1.[35]00 on H from [AD]\\. To tell them apart, .*one more station\\."),
                cause.message());
    }

    @ParameterizedTest
    @CsvSource({"0, 0.002", "0, 0.5", "2, 0.27", "2, 18"})
    void aPlainBlunderIsGivenNoCause(int place, double error) {
        FieldJob job = job(5);
        change(job, line -> line.station().equals("B") && line.target().equals("E"), place, value -> value + error);
        Result unexplained = new NetworkSolver().solve(Snapshot.of(job.network), new Options(NO_SEARCH), Progress.NONE);
        assertTrue(TestNet.codes(unexplained).contains("outlier"));
        assertEquals(TestNet.codes(unexplained), TestNet.codes(TestNet.solve(job.network)));
    }

    @Test
    void theSoundPartIsAdjustedAndNeitherOfTwoMarksIsGuessed() {
        FieldJob job = job(6);
        rename(job, "202", "101");
        Result result = job.solve();
        assertEquals(6, TestNet.finding(result, "gross-misfit").observations().size());
        assertTrue(result.points().stream()
                .noneMatch(point -> point.index() == result.network().indexOf("101")));
        assertEquals(120, FieldJob.point(result, "C").coordinates().x(), 0.004);
    }

    @Test
    void aKnockInASingleSetIsSeenByTheNet() {
        FieldJob job = new FieldJob(7, 0.5);
        job.isRead = line -> !line.isRight();
        job.observeAll(1);
        change(job, line -> true, 1, zenith -> zenith - FieldJob.INDEX_ERROR);
        change(
                job,
                line -> line.station().equals("B") && line.target().compareTo("D") >= 0,
                0,
                direction -> direction + 100 * FieldJob.SECOND);
        Finding cause = job.solve().findings().get(0);
        assertTrue(
                cause.message()
                        .startsWith("The instrument on B seems to have been knocked between the sights to C and D"),
                cause.message());
        cause.fix().orElseThrow().change().accept(new Edit(job.network));
        assertSound(job);
    }

    /** Four junctions joined each to each, with a benchmark beside three of them. The last observation joins P to Q. */
    private static TestNet junctions(ObservationType... types) {
        String role = types.length == 1 ? "--" : "FF";
        String unknown = types.length == 1 ? "--?" : "???";
        TestNet net = new TestNet(1, 0.5)
                .point("K1", 0, 0, 10, role + "F")
                .point("K2", 900, 0, 21.5, role + "F")
                .point("K3", 0, 900, 14.2, role + "F")
                .point("K4", 30, 950, 15.437, role + "F")
                .point("P", 200, 200, 12.71, unknown)
                .point("Q", 700, 300, 17.34, unknown)
                .point("R", 600, 700, 19.05, unknown)
                .point("S", 200, 600, 13.92, unknown);
        for (String line :
                List.of("K1 P", "K1 S", "K2 Q", "K2 R", "K3 S", "K3 R", "P R", "P S", "Q S", "R S", "Q R", "P Q")) {
            net.setUp();
            Stream.of(types).forEach(type -> net.observe(type, line.split(" ")[0], line.split(" ")[1]));
        }
        return net;
    }

    private static void add(TestNet net, Predicate<Observation> which, DoubleUnaryOperator change) {
        net.observations().filter(which).forEach(each -> each.setValue(change.applyAsDouble(each.getValue())));
    }

    static Stream<Arguments> ofLevellingAndVectors() {
        Supplier<TestNet> levelling = () -> junctions(ObservationType.HEIGHT_DIFFERENCE);
        Supplier<TestNet> vectors =
                () -> junctions(ObservationType.VECTOR_X, ObservationType.VECTOR_Y, ObservationType.VECTOR_Z);
        Predicate<Observation> last =
                each -> each.getFrom().equals("P") && each.getTo().equals("Q");
        Predicate<Observation> upFromP = each ->
                each.getFrom().equals("P") && !last.test(each) && ObservationType.of(each) == ObservationType.VECTOR_Z;
        return Stream.of(
                Arguments.of("The rise from P to Q is too large by just 0.100 m", levelling, last, (DoubleUnaryOperator)
                        rise -> rise + 0.1),
                Arguments.of("The rise from P to Q seems to have the wrong sign", levelling, last, (DoubleUnaryOperator)
                        rise -> -rise),
                Arguments.of(
                        "The levelling between K3 and S, R fits the benchmark K4",
                        levelling,
                        (Predicate<Observation>) each -> each.getFrom().equals("K3"),
                        (DoubleUnaryOperator) rise -> rise - 1.237),
                Arguments.of(
                        "The antenna on P seems to stand 0.2", vectors, upFromP, (DoubleUnaryOperator) up -> up - 0.25),
                Arguments.of("The vector from P to Q seems to run from Q to P", vectors, last, (DoubleUnaryOperator)
                        component -> -component));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ofLevellingAndVectors")
    void levellingAndVectorsHaveMistakesOfTheirOwn(
            String words, Supplier<TestNet> made, Predicate<Observation> which, DoubleUnaryOperator change) {
        TestNet net = made.get();
        add(net, which, change);
        Finding cause = net.solve().findings().get(0);
        assertTrue(cause.message().startsWith(words), cause.message());
        cause.fix().orElseThrow().change().accept(new Edit(net.network));
        net.assertAtTruth(net.solve(), 0.004);
    }

    @ParameterizedTest
    @CsvSource({"EE, two-names-one-point, WARNING", "check, check-shot, INFO"})
    void aSideShotOnAnotherPointIsACheckUnlessItsNameIsAlike(String name, String code, Severity severity) {
        FieldJob job = job(8);
        job.point(name, 60, 70, 104, Role.UNKNOWN);
        job.setUp("A", 1, List.of("B", "D", name));
        Finding finding = TestNet.finding(job.solve(), code);
        assertEquals(List.of("E", name), finding.points());
        assertEquals(severity, finding.severity());
    }
}
