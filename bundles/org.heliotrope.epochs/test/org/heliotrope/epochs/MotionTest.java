package org.heliotrope.epochs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotrope.document.Callout;
import org.heliotrope.epochs.adjustment.Epochs;
import org.heliotrope.epochs.analysis.Course;
import org.heliotrope.epochs.analysis.EpochComparison;
import org.heliotrope.epochs.analysis.GroupMotion;
import org.heliotrope.epochs.numbers.Shift;
import org.heliotrope.epochs.numbers.Tests;
import org.heliotrope.epochs.project.Limit;
import org.heliotrope.epochs.report.Phrasing;
import org.heliotrope.epochs.report.Verdict;
import org.heliotrope.model.Network;
import org.heliotrope.model.snapshot.ObservationType;
import org.junit.jupiter.api.Test;

/** Planted motions, measured without errors. */
class MotionTest {
    private static final String PILLARS = "reference=R*";

    @Test
    void resolvesAlongAndAcrossAndHoldsTheLimits() {
        Site later =
                Site.dam().move("D2", -0.012, 0.003, 0).move("D3", -0.007, 0, 0).move("D4", 0, 0.03, 0);
        Epochs epochs = Site.adjust(List.of(Site.dam().exactly(Site.PLANE), later.exactly(Site.PLANE)));
        EpochComparison comparison =
                Site.compare(epochs, List.of(), PILLARS, "axis=D2;D3", "warning=across:5", "alarm=across 1 cm");
        assertEquals(0.003, Site.point(comparison, "D2").component(Limit.Component.ALONG), 1e-6);
        assertEquals(0.012, Site.point(comparison, "D2").component(Limit.Component.ACROSS), 1e-6);
        assertEquals(List.of("D2"), Site.finding(comparison, "alarm-limit").points());
        assertEquals(List.of("D3"), Site.finding(comparison, "warning-limit").points());
        Verdict verdict = Verdict.of(new Phrasing(comparison, Locale.ENGLISH));
        assertTrue(
                verdict.text().startsWith("ALARM: D2") && verdict.text().contains("D4, 30.0\u00A0mm to the east"),
                verdict.text());
        assertEquals(Callout.Tone.BAD, verdict.tone());
        Site.finding(Site.compare(epochs, List.of(), PILLARS, "warning=0.5"), "limit-undetectable");
        Site.finding(Site.compare(epochs, List.of(), PILLARS, "warning=height:5"), "limit-unused");
    }

    @Test
    void findsTheRigidMotionOfAGroup() {
        Site later = Site.dam();
        for (String name : List.of("D1", "D2", "D3", "D4")) {
            double north = later.places.get(name)[0] - 103.75;
            double east = later.places.get(name)[1] - 205;
            double up = later.places.get(name)[2] - 30;
            later.move(name, 0.01 - 2e-4 * east, -0.004 + 2e-4 * north - 1e-4 * up, -0.006 + 1e-4 * east);
        }
        GroupMotion group = Site.compare(
                        List.of(Site.dam().exactly(Site.SPATIAL), later.exactly(Site.SPATIAL)), PILLARS, "group=D*")
                .whole()
                .groups()
                .get(0);
        Map<GroupMotion.Quantity, Double> found = group.estimates().stream()
                .collect(Collectors.toMap(GroupMotion.Estimate::quantity, GroupMotion.Estimate::value));
        assertEquals(0.01, found.get(GroupMotion.Quantity.NORTH), 2e-6);
        assertEquals(-0.004, found.get(GroupMotion.Quantity.EAST), 2e-6);
        assertEquals(-0.006, found.get(GroupMotion.Quantity.UP), 2e-6);
        assertEquals(2e-4, found.get(GroupMotion.Quantity.TURN), 1e-7);
        assertEquals(1e-4 * Math.sin(group.azimuth()), found.get(GroupMotion.Quantity.TILT_ALONG), 1e-7);
        assertFalse(group.shape().isSignificant());
    }

    @Test
    void findsThePrincipalStrains() {
        Site later = Site.dam();
        double azimuth = 0.5;
        for (String name : List.of("D1", "D2", "D3", "D4")) {
            double stretch = 1e-4
                    * (later.places.get(name)[0] * Math.cos(azimuth)
                            + later.places.get(name)[1] * Math.sin(azimuth));
            later.move(name, stretch * Math.cos(azimuth), stretch * Math.sin(azimuth), 0);
        }
        GroupMotion group = Site.compare(
                        List.of(Site.dam().exactly(Site.PLANE), later.exactly(Site.PLANE)), PILLARS, "group=D*")
                .whole()
                .groups()
                .get(0);
        assertEquals(1e-4, group.principal().orElseThrow().greatest(), 1e-7);
        assertEquals(0, group.principal().orElseThrow().least(), 1e-7);
        assertEquals(azimuth, group.principal().orElseThrow().azimuth(), 1e-3);
        assertTrue(group.shape().isSignificant());
    }

    @Test
    void followsAPointThroughUnevenEpochsOfOtherKinds() {
        List<List<ObservationType>> kinds = List.of(Site.SPATIAL, Site.LEVELLED, Site.SPATIAL, Site.PLANE);
        double[] years = {0, 4, 8, 20};
        List<Network> networks = IntStream.range(0, 4)
                .mapToObj(k -> Site.dam()
                        .move("D1", 0.002 * years[k], 0, -0.001 * years[k])
                        .exactly(kinds.get(k)))
                .toList();
        EpochComparison comparison = Site.compare(
                Site.adjust(networks), List.of("2000-01-01", "2004-01-01", "2008-01-01", "2020-01-01"), PILLARS);
        assertEquals(
                List.of("1-2", "1-3", "1-4", "2-3", "3-4"),
                comparison.pairs().stream()
                        .map(pair ->
                                pair.earlier().number() + "-" + pair.later().number())
                        .toList());
        List<Course> moving = comparison.courses().stream()
                .filter(course -> course.test().isSignificant())
                .toList();
        assertEquals(List.of("D1"), moving.stream().map(Course::name).toList());
        assertEquals(0.002, moving.get(0).velocity().along(Shift.NORTH), 1e-6);
        assertEquals(-0.001, moving.get(0).velocity().along(Shift.UP), 1e-6);
    }

    @Test
    void aLevellingMayBeFollowedByAPlaneNet() {
        List<Network> networks = Stream.of(Site.SPATIAL, Site.LEVELLED, Site.PLANE)
                .map(Site.dam()::exactly)
                .toList();
        assertEquals(2, Site.compare(networks).pairs().size());
    }

    /** Baarda's λ₀ is 17.07 for 0.1 % and 80 %; the tables of the non-central χ² have 9.635 and 10.903 for 5 % in two and three dimensions. */
    @Test
    void theNonCentralityIsThatOfTheTables() {
        assertEquals(17.07, new Tests(0.001, 0.8, 0).nonCentrality(1), 0.01);
        assertEquals(9.635, new Tests(0.05, 0.8, 0).nonCentrality(2), 0.001);
        assertEquals(10.903, new Tests(0.05, 0.8, 1_000_000).nonCentrality(3), 0.001);
    }
}
