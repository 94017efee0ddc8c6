package org.heliotrope.model.snapshot;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.heliotrope.model.Network;
import org.heliotrope.model.finding.Origin;

/**
 * An immutable copy of a network, in the network's own order. Weighted coordinates appear once more as observed
 * coordinates in a last group, so a solver need not treat them apart.
 */
public final class Snapshot {
    private final ProjectData project;
    private final FrameData frame;
    private final SettingsData settings;
    private final List<InstrumentData> instruments;
    private final List<PointData> points;
    private final List<GroupData> groups;
    private final List<ObservationData> observations;
    private final Map<String, Integer> pointIndex;

    private Snapshot(Network network) {
        SnapshotCopier copier = new SnapshotCopier(network);
        project = copier.project();
        frame = copier.frame();
        settings = copier.settings();
        instruments = network.getInstruments().stream().map(ErrorModel::copy).toList();
        points = Collections.unmodifiableList(copier.points);
        groups = Collections.unmodifiableList(copier.groups);
        observations = Collections.unmodifiableList(copier.observations);
        pointIndex = copier.pointIndex;
    }

    /** Copies a network, which must not change meanwhile. */
    public static Snapshot of(Network network) {
        return new Snapshot(network);
    }

    public ProjectData project() {
        return project;
    }

    public FrameData frame() {
        return frame;
    }

    public SettingsData settings() {
        return settings;
    }

    public List<InstrumentData> instruments() {
        return instruments;
    }

    public List<PointData> points() {
        return points;
    }

    public List<GroupData> groups() {
        return groups;
    }

    public List<ObservationData> observations() {
        return observations;
    }

    /** The position of the first point of this name in {@link #points}, or −1. */
    public int indexOf(String name) {
        return pointIndex.getOrDefault(name, -1);
    }

    public Origin originOf(ObservationData observation) {
        return new Origin(groups.get(observation.group()).origin().file(), observation.line());
    }
}
