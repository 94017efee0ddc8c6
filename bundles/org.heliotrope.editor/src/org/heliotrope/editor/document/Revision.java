package org.heliotrope.editor.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;

/** A snapshot together with the model objects that its positions stand for. */
public record Revision(Snapshot snapshot, List<Point> points, List<Observation> observations) {
    static Revision of(Network network) {
        List<Observation> observations = new ArrayList<>();
        network.getGroups().forEach(group -> observations.addAll(group.getObservations()));
        return new Revision(
                Snapshot.of(network), List.copyOf(network.getPoints()), Collections.unmodifiableList(observations));
    }

    public Optional<Point> point(String name) {
        int index = snapshot.indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(points.get(index));
    }

    /** The observation at a position, or the point if that is one of its weighted coordinates. */
    public EObject source(int observation) {
        return observation < observations.size()
                ? observations.get(observation)
                : point(snapshot.observations().get(observation).from()).orElseThrow();
    }

    /** By how much a reading of a set-up exceeds a mean, once its face and its round's orientation are taken out. */
    public double deviation(int reading, int mean) {
        ObservationData whole = snapshot.observations().get(mean);
        double difference = Reduction.of(snapshot).reducedValue(reading) - whole.value();
        return whole.type().isAngular() ? Angles.signed(difference) : difference;
    }
}
