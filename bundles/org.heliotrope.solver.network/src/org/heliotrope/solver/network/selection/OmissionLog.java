package org.heliotrope.solver.network.selection;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.network.text.Messages;

/** Gathers what was left out, so that each cause gets one finding however often it applies. */
final class OmissionLog {
    private record Entry(Set<String> points, List<Integer> observations) {}

    private final Map<Omission, Entry> entries = new EnumMap<>(Omission.class);

    OmissionLog copy() {
        OmissionLog copy = new OmissionLog();
        entries.forEach((cause, entry) -> copy.entries.put(
                cause, new Entry(new LinkedHashSet<>(entry.points), new ArrayList<>(entry.observations))));
        return copy;
    }

    void point(Omission cause, String name) {
        entry(cause).points.add(name);
    }

    void observation(Omission cause, int index) {
        entry(cause).observations.add(index);
    }

    List<Finding> findings(Snapshot network) {
        return entries.entrySet().stream()
                .map(entry -> Remedies.attach(network, finding(network, entry.getKey(), entry.getValue())))
                .toList();
    }

    private static Finding finding(Snapshot network, Omission cause, Entry entry) {
        List<Integer> indices = entry.observations.stream().sorted().toList();
        List<Phrase> labels = indices.stream()
                .map(index -> network.observations().get(index).label())
                .toList();
        int firstPoint = entry.points.isEmpty()
                ? -1
                : network.indexOf(entry.points.iterator().next());
        Origin origin = indices.isEmpty()
                ? network.points().get(firstPoint).origin()
                : network.originOf(network.observations().get(indices.get(0)));
        Phrase loss = indices.isEmpty()
                ? Phrase.of("")
                : language -> " " + Messages.CATALOG.text(language, "loss", indices.size());
        return cause.wording
                .finding(cause.severity, indices.size(), entry.points, labels, loss)
                .aboutPoints(entry.points)
                .aboutObservations(indices)
                .at(origin);
    }

    private Entry entry(Omission cause) {
        return entries.computeIfAbsent(cause, key -> new Entry(new LinkedHashSet<>(), new ArrayList<>()));
    }
}
