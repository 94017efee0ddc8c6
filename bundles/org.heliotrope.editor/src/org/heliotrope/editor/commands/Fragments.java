package org.heliotrope.editor.commands;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.Entry;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.access.Instruments;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.ObservationEdits;
import org.heliotrope.model.access.PlainNames;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.edit.Edit;

/** Copies a part of a network, and pastes it into the same or another. */
public final class Fragments {
    private Fragments() {}

    /** The chosen points and observations, and the observations that run among the chosen points. */
    public static Network copy(Network network, Set<EObject> chosen) {
        Network fragment = Networks.create();
        fragment.setFrame(EcoreUtil.copy(network.getFrame()));
        network.getPoints().stream()
                .filter(chosen::contains)
                .forEach(point -> fragment.getPoints().add(EcoreUtil.copy(point)));
        Set<String> names = fragment.getPoints().stream().map(Point::getName).collect(Collectors.toSet());
        for (ObservationGroup group : network.getGroups()) {
            BitSet wanted = new BitSet();
            for (int i = 0; i < group.getObservations().size(); i++) {
                Observation observation = group.getObservations().get(i);
                wanted.set(
                        i,
                        chosen.contains(group)
                                || chosen.contains(observation)
                                || names.containsAll(ObservationEdits.pointsOf(observation)));
            }
            if (!wanted.isEmpty()) {
                ObservationGroup copy = EcoreUtil.copy(group);
                Set<Observation> kept =
                        wanted.stream().mapToObj(copy.getObservations()::get).collect(Collectors.toSet());
                ObservationEdits.keepOnly(new Edit(fragment), copy, kept::contains);
                fragment.getGroups().add(copy);
            }
        }
        network.getInstruments().stream()
                .filter(instrument -> fragment.getGroups().stream()
                        .anyMatch(group -> instrument.getName().equals(group.getInstrument())))
                .forEach(instrument -> fragment.getInstruments().add(EcoreUtil.copy(instrument)));
        network.getEntries().stream()
                .filter(chosen::contains)
                .forEach(entry -> fragment.getEntries().add(EcoreUtil.copy(entry)));
        return fragment;
    }

    /**
     * Adds a fragment and returns its points, or its observations if it has none. A point whose name is taken is a
     * duplicate: it gets a new name, and unless it is control it is set aside by {@code offset} metres in x and y.
     */
    public static List<EObject> paste(Edit edit, Network fragment, double offset) {
        Network network = edit.network();
        if (!EcoreUtil.equals(fragment.getFrame(), network.getFrame())) {
            throw new IllegalArgumentException(
                    "The copied part has other axes or another sense of angles than this network");
        }
        Set<String> taken = network.getPoints().stream().map(Point::getName).collect(Collectors.toSet());
        Map<String, String> renamed = new HashMap<>();
        List<EObject> pasted = new ArrayList<>();
        for (Point point : EcoreUtil.copyAll(fragment.getPoints())) {
            String name = PlainNames.free(point.getName(), taken::contains);
            if (!name.equals(point.getName()) && !PointEdits.isControl(point)) {
                Stream.of(
                                ModelPackage.Literals.POINT__X,
                                ModelPackage.Literals.POINT__Y,
                                ModelPackage.Literals.POINT__SKETCH_X,
                                ModelPackage.Literals.POINT__SKETCH_Y)
                        .filter(point::eIsSet)
                        .forEach(attribute -> point.eSet(attribute, (Double) point.eGet(attribute) + offset));
            }
            taken.add(name);
            renamed.put(point.getName(), name);
            point.setName(name);
            edit.add(network.getPoints(), point);
            pasted.add(point);
        }
        Map<String, String> instruments = Instruments.adopt(
                EcoreUtil.copyAll(fragment.getInstruments()),
                network,
                instrument -> edit.add(network.getInstruments(), instrument));
        for (ObservationGroup group : EcoreUtil.copyAll(fragment.getGroups())) {
            group.setInstrument(instruments.getOrDefault(group.getInstrument(), group.getInstrument()));
            group.getObservations()
                    .forEach(observation ->
                            ObservationEdits.renameEnds(edit, observation, name -> renamed.getOrDefault(name, name)));
            edit.add(network.getGroups(), group);
            pasted.addAll(renamed.isEmpty() ? group.getObservations() : List.of());
        }
        for (Entry entry : EcoreUtil.copyAll(fragment.getEntries())) {
            edit.add(network.getEntries(), entry);
            pasted.add(entry);
        }
        return pasted;
    }
}
