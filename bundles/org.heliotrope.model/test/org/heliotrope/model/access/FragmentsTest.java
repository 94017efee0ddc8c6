package org.heliotrope.model.access;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Setup;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.ObservationType;
import org.junit.jupiter.api.Test;

class FragmentsTest {
    private final Network network = Networks.create();

    FragmentsTest() {
        Stream.of("S", "A", "B", "C").forEach(name -> network.getPoints().add(Networks.point(name)));
        Setup setup = ModelFactory.eINSTANCE.createSetup();
        Stream.of("A", "B", "C", "B")
                .forEach(name ->
                        setup.getObservations().add(Networks.observation(ObservationType.DIRECTION, "S", name)));
        network.getGroups().add(setup);
        Setups.reduce(new Edit(network), setup);
    }

    private List<String> groups() {
        return network.getGroups().stream()
                .map(group -> group.getObservations().stream()
                        .map(each -> each.getFrom() + ">" + each.getTo())
                        .toList()
                        .toString())
                .toList();
    }

    private Network cutB() {
        Set<EObject> chosen = Set.of(network.getPoints().get(2));
        Network fragment = Fragments.cut(network, chosen);
        ObservationEdits.delete(new Edit(network), chosen);
        return fragment;
    }

    @Test
    void aPointThatIsCutAndPastedBringsItsSightsBackToTheirSetUp() {
        Edit paste = new Edit(network);
        Fragments.paste(paste, cutB(), 0);
        assertEquals(List.of("[S>A, S>B, S>C, S>B]"), groups());

        paste.undo();
        assertEquals(List.of("[S>A, S>C]"), groups());
    }

    @Test
    void aSetUpThatWasChangedSinceTheCutKeepsItsChange() {
        Network fragment = cutB();
        ((Setup) network.getGroups().get(0)).setInstrumentHeight(1.6);
        Fragments.paste(new Edit(network), fragment, 0);

        assertEquals(List.of("[S>A, S>C]", "[S>B, S>B]"), groups());
        assertEquals(1.6, ((Setup) network.getGroups().get(0)).getInstrumentHeight());
    }

    @Test
    void aDuplicateHasItsOwnNamesInItsSetUp() {
        Fragments.paste(
                new Edit(network),
                Fragments.copy(network, Set.copyOf(network.getPoints().subList(0, 2))),
                1);

        assertEquals("[S 2>A 2]", groups().get(1));
        assertEquals("S 2", ((Setup) network.getGroups().get(1)).getStation());
    }
}
