package org.heliotrope.model.text;

import java.util.List;
import java.util.stream.Stream;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;

/** Makes findings about observations. */
public final class Findings {
    private Findings() {}

    /** A finding placed at the first of its observations. Its message is given their labels, then the arguments. */
    public static Finding about(
            FindingCode code, Snapshot network, List<Integer> observations, Severity severity, Object... arguments) {

        List<ObservationData> concerned =
                observations.stream().map(network.observations()::get).toList();
        Object[] all = Stream.concat(
                        Stream.of(concerned.stream().map(ObservationData::label).toList()), Stream.of(arguments))
                .toArray();
        return code.finding(severity, all)
                .aboutObservations(observations)
                .aboutPoints(concerned.stream()
                        .flatMap(observation -> observation.points().stream())
                        .distinct()
                        .toList())
                .at(network.originOf(concerned.get(0)));
    }
}
