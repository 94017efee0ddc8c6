package org.heliotrope.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.junit.jupiter.api.Test;

class GroundLevelTest {
    private final Network network = Networks.create();

    @Test
    void neitherAnUnobservedPointNorAStartingValueMovesIt() {
        add("A", 100, Role.FIXED);
        add("B", 120, Role.DATUM);
        add("New", 0, Role.UNKNOWN);
        add("Summit", 2000, Role.FIXED);
        assertEquals(110, levelWithSightsFromNewTo("A", "B"));
    }

    @Test
    void withoutControlTheNewPointsGiveIt() {
        add("A", 100, Role.UNKNOWN);
        add("New", 140, Role.UNKNOWN);
        add("Summit", 2000, Role.FIXED);
        assertEquals(120, levelWithSightsFromNewTo("A"));
    }

    private void add(String name, double height, Role role) {
        Point point = Networks.point(name);
        point.setZ(height);
        point.setRoleZ(role);
        network.getPoints().add(point);
    }

    private double levelWithSightsFromNewTo(String... targets) {
        ((LocalFrame) network.getFrame()).setGroundLevel(true);
        for (String target : targets) {
            ObservationEdits.add(
                    new Edit(network), Networks.observation(ObservationType.SLOPE_DISTANCE, "New", target));
        }
        return Snapshot.of(network).frame().referenceHeight();
    }
}
