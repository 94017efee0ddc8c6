package org.heliotrope.io.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.Setup;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkMergeTest {
    private static Network network(double x, Role role, double sigma) {
        Network network = Networks.create();
        Point point = Networks.point("A");
        point.setX(x);
        point.setRoleX(role);
        network.getPoints().add(point);
        Instrument instrument = ModelFactory.eINSTANCE.createInstrument();
        instrument.setName("Default");
        instrument.setDirectionSigma(sigma);
        network.getInstruments().add(instrument);
        Setup setup = ModelFactory.eINSTANCE.createSetup();
        setup.setInstrument("Default");
        setup.getObservations().add(Networks.observation(ObservationType.DIRECTION, "A", "B"));
        network.getGroups().add(setup);
        return network;
    }

    @Test
    void controlOutranksAnApproximationAndEachObservationKeepsItsWeight() throws InputException {
        Network target = network(10.2, Role.UNKNOWN, 1);
        assertEquals(List.of(), NetworkMerge.merge(network(10, Role.FIXED, 2), target));
        Snapshot merged = Snapshot.of(target);
        assertEquals(10, merged.points().get(0).coordinates().x());
        assertEquals(Role.FIXED, merged.points().get(0).roleX());
        assertEquals(
                List.of(1.0, 2.0),
                merged.observations().stream().map(ObservationData::sigma).toList());
    }

    @ParameterizedTest
    @CsvSource({"FIXED,10.001", "UNKNOWN,500"})
    void differentCoordinatesAreAClash(Role role, double x) throws InputException {
        assertEquals(
                "point-clash",
                NetworkMerge.merge(network(10, Role.FIXED, 1), network(x, role, 1))
                        .get(0)
                        .code());
    }

    @Test
    void differentFramesAreRefused() {
        Network other = network(10, Role.FIXED, 1);
        other.getFrame().setAngleSense(AngleSense.ANTICLOCKWISE);
        assertThrows(InputException.class, () -> NetworkMerge.merge(other, network(10, Role.FIXED, 1)));
    }
}
