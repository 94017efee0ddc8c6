package org.heliotrope.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.LevellingLine;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A line of levels from A over B to C and back, with turning points between. */
class SectionsTest {
    private static final List<String> ROUTE = List.of("A", "t1", "t2", "B", "t3", "C", "t4", "B", "t5", "t6", "A");
    private static final double[] RISES = {0.5, 0.7, -0.2, 1.1, 0.9, -1.0, -1.0004, 0.3, -0.6, -0.6950};
    private static final double STEP = 100;

    private final Network network = Networks.create();

    SectionsTest() {
        for (String name : new LinkedHashSet<>(ROUTE)) {
            Point point = Networks.point(name);
            point.setRoleX(Role.UNUSED);
            point.setRoleY(Role.UNUSED);
            point.setRoleZ(name.equals("A") ? Role.FIXED : Role.UNKNOWN);
            point.setTurningPoint(name.startsWith("t"));
            network.getPoints().add(point);
        }
        network.getPoints().get(0).setZ(50);
        LevellingLine line = ModelFactory.eINSTANCE.createLevellingLine();
        for (int i = 0; i < RISES.length; i++) {
            HeightDifference step = (HeightDifference)
                    Networks.observation(ObservationType.HEIGHT_DIFFERENCE, ROUTE.get(i), ROUTE.get(i + 1));
            step.setValue(RISES[i]);
            step.setSigma(0.001 + 0.0002 * i);
            step.setLength(STEP);
            step.setBackLength(i == 3 ? 54 : 50);
            line.getObservations().add(step);
        }
        network.getGroups().add(line);
    }

    @Test
    void foldingTheTurningPointsChangesNoHeightAndNoPrecision() {
        Result folded = TestNet.solve(network);
        network.getPoints().forEach(point -> point.setTurningPoint(false));
        Result whole = TestNet.solve(network);
        assertEquals(
                List.of(4, 10),
                List.of(folded.observations().size(), whole.observations().size()));
        for (String name : ROUTE) {
            assertEquals(
                    FieldJob.point(whole, name).coordinates().z(),
                    FieldJob.point(folded, name).coordinates().z(),
                    1e-9,
                    name);
            assertEquals(
                    FieldJob.point(whole, name).sigmas().z(),
                    FieldJob.point(folded, name).sigmas().z(),
                    1e-9,
                    name);
        }
    }

    /** A to B differs by 5 mm over 0.3 km: more than 8 mm·√km = 4.4 mm, and less than 12 mm·√km = 6.6 mm. */
    @ParameterizedTest
    @CsvSource({"second-2,1", "third,0"})
    void forwardAndBackAreHeldAgainstTheClass(String name, int exceeded) {
        assertEquals(exceeded, solve(name).values().get("sections_exceeded"));
    }

    /** One set-up from B to C has sights of 54 and 46 m. */
    @Test
    void unbalancedSightsAreNamed() {
        assertEquals(
                List.of("B", "C"),
                TestNet.finding(solve("second-1"), "sights-unbalanced").points());
        assertFalse(TestNet.codes(solve("third")).contains("sights-unbalanced"));
    }

    private Result solve(String levellingClass) {
        return new NetworkSolver()
                .solve(Snapshot.of(network), new Options(Map.of("levelling-class", levellingClass)), Progress.NONE);
    }
}
