package org.heliotrope.solver.network;

import java.util.List;
import java.util.stream.Stream;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Catalog;

/** This solver's messages. */
public final class Messages {
    public static final Catalog CATALOG = new Catalog(Messages.class);

    private Messages() {}

    /** A finding about observations, placed at the first. Its message is given their labels, then the arguments. */
    public static Finding about(
            Snapshot network, List<Integer> observations, Severity severity, String key, Object... arguments) {
        List<ObservationData> concerned =
                observations.stream().map(network.observations()::get).toList();
        Object[] all = Stream.concat(
                        Stream.of(concerned.stream().map(ObservationData::label).toList()), Stream.of(arguments))
                .toArray();
        return CATALOG.finding(severity, key, all)
                .aboutObservations(observations)
                .aboutPoints(concerned.stream()
                        .flatMap(observation -> observation.points().stream())
                        .distinct()
                        .toList())
                .at(network.originOf(concerned.get(0)));
    }
}
