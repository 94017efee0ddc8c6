package org.heliotrope.io.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.Frame;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.access.Fragments;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.access.NetworkEdits;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.file.HnetReader;
import org.heliotrope.model.file.HnetWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Walks the metamodel, so that an attribute that is added later cannot be lost on any way that a network goes. */
class EveryAttributeTest {
    static List<EClass> frames() {
        return Specimen.kindsOf(ModelPackage.Literals.FRAME);
    }

    private static Network saved(Network network) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        HnetWriter.write(network, bytes);
        return HnetReader.read(new ByteArrayInputStream(bytes.toByteArray()), "saved.hnet");
    }

    private static void assertKeeps(Set<String> facts, Network network) {
        Set<String> lost = new TreeSet<>(facts);
        lost.removeAll(Specimen.facts(network));
        assertEquals(Set.of(), lost);
    }

    /** It has the same point and the same kind of frame, and says nothing else. */
    private static Network bareTwin(Network full) {
        Network bare = Networks.create();
        bare.setFrame((Frame) EcoreUtil.create(full.getFrame().eClass()));
        bare.getFrame().setAxes(full.getFrame().getAxes());
        if (bare.getFrame() instanceof EarthFrame earth) {
            earth.setSystem(Frames.system(full));
            earth.setDefinition(((EarthFrame) full.getFrame()).getDefinition());
        }
        bare.getPoints().add(Networks.point(full.getPoints().get(0).getName()));
        return bare;
    }

    @ParameterizedTest
    @MethodSource("frames")
    void savingKeepsIt(EClass frame) throws IOException {
        Network full = Specimen.create(frame);
        assertKeeps(Specimen.facts(full), saved(full));
    }

    @ParameterizedTest
    @MethodSource("frames")
    void mergingKeepsItInEitherOrder(EClass frame) throws IOException {
        Network first = Specimen.create(frame);
        Set<String> facts = Specimen.facts(first);
        Network second = bareTwin(first);
        NetworkMerge.merge(bareTwin(first), first);
        NetworkMerge.merge(Specimen.create(frame), second);

        assertKeeps(facts, first);
        assertKeeps(facts, second);
    }

    @ParameterizedTest
    @MethodSource("frames")
    void anImportInTheWindowKeepsIt(EClass frame) {
        Network open = Networks.create();
        NetworkEdits.become(new Edit(open), Specimen.create(frame));
        assertKeeps(Specimen.facts(Specimen.create(frame)), open);
    }

    /** Settings, sources and the like belong to the whole net, and cannot be selected. */
    @ParameterizedTest
    @MethodSource("frames")
    void copyAndPasteKeepsIt(EClass frame) throws IOException {
        Network full = Specimen.create(frame);
        Network pasted = Networks.create();
        Fragments.paste(new Edit(pasted), saved(Fragments.copy(full, Set.copyOf(full.eContents()))), 0);

        Network selectable = Networks.create();
        selectable.setFrame(full.getFrame());
        selectable.getInstruments().addAll(full.getInstruments());
        selectable.getPoints().addAll(full.getPoints());
        selectable.getGroups().addAll(full.getGroups());
        selectable.getEntries().addAll(full.getEntries());
        assertKeeps(Specimen.facts(selectable), pasted);
    }

    @ParameterizedTest
    @MethodSource("frames")
    void cutAndPasteOfAnyObservationMakesItsGroupWholeAgain(EClass frame) throws IOException {
        Network network = Specimen.create(frame);
        Set<String> facts = Specimen.facts(network);
        int groups = network.getGroups().size();
        for (int g = 0; g < groups; g++) {
            for (int row = 0; row < network.getGroups().get(g).getObservations().size(); row++) {
                Set<EObject> chosen =
                        Set.of(network.getGroups().get(g).getObservations().get(row));
                Network clipboard = saved(Fragments.cut(network, chosen));
                ObservationEdits.delete(new Edit(network), chosen);
                Fragments.paste(new Edit(network), clipboard, 0);

                assertKeeps(facts, network);
                assertEquals(groups, network.getGroups().size());
            }
        }
    }
}
