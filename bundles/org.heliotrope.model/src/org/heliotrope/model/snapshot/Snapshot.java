package org.heliotrope.model.snapshot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heliotrope.model.Entry;
import org.heliotrope.model.Network;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.history.History;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.text.Code;
import org.heliotrope.model.text.FindingCode;
import org.heliotrope.model.text.Findings;

/**
 * An immutable copy of a network, in the network's own order. Weighted coordinates appear once more as observed
 * coordinates in a last group, so a solver need not treat them apart. The rounds of a set-up are reduced to means, and the steps of a levelling to
 * sections: each stands in the place of its first reading, and the other readings are not enabled.
 */
public final class Snapshot {
    private static final Set<FindingCode> WARNINGS =
            Set.of(Code.PRESSURE_FLOOR, Code.CENTRING_UNAPPLIED, Code.KIND_ABSENT);
    private final ProjectData project;
    private final FrameData frame;
    private final SettingsData settings;
    private final List<InstrumentData> instruments;
    private final List<PointData> points;
    private final List<GroupData> groups;
    private final List<ObservationData> observations;
    private final Map<String, Integer> pointIndex;
    private final Map<Integer, PointingData> pointings;
    private final Map<FindingCode, List<Integer>> faults;
    private final List<Finding> problems;
    private final Collection<Entry> entries;
    private final Reduction reduction;
    private final History history;
    private final Optional<EarthContext> earth;
    private final boolean isReduced;

    private Snapshot(Network network) {
        SnapshotCopier copier = new SnapshotCopier(network);
        project = copier.project();
        frame = copier.frame();
        settings = copier.settings();
        instruments = network.getInstruments().stream().map(ErrorModel::copy).toList();
        points = Collections.unmodifiableList(copier.points);
        groups = Collections.unmodifiableList(copier.groups);
        reduction = copier.reduction;
        earth = copier.earthContext;
        history = new History(network);
        isReduced = true;
        observations = reduction.observations();
        pointIndex = copier.pointIndex;
        pointings = copier.fieldBook.pointings;
        faults = copier.faults;
        problems = copier.problems;
        entries = EcoreUtil.copyAll(network.getEntries());
    }

    private Snapshot(Snapshot other, List<PointData> points, List<ObservationData> observations, boolean isReduced) {
        this.isReduced = isReduced;
        reduction = other.reduction;
        history = other.history;
        earth = other.earth;
        project = other.project;
        frame = other.frame;
        settings = other.settings;
        instruments = other.instruments;
        groups = other.groups;
        pointings = other.pointings;
        faults = other.faults;
        problems = other.problems;
        entries = other.entries;
        this.points = List.copyOf(points);
        this.observations = List.copyOf(observations);
        pointIndex = new HashMap<>();
        for (int index = 0; index < points.size(); index++) {
            pointIndex.putIfAbsent(points.get(index).name(), index);
        }
    }

    /** A variant to try a supposition on. The observations must keep their number and their groups. */
    public Snapshot with(List<PointData> otherPoints, List<ObservationData> otherObservations) {
        return new Snapshot(this, otherPoints, otherObservations, isReduced);
    }

    /** The same network with every reading as an observation of its own, in the same positions. */
    public Snapshot asRead() {
        return isReduced && !reduction.isEmpty() ? new Snapshot(this, points, reduction.asRead(), false) : this;
    }

    /** The positions of the readings that went into an observation: several for a mean or a section, and otherwise its own. */
    public List<Integer> readingsOf(int observation) {
        return adapt(Reduction.class).readingsOf(observation);
    }

    /** For Heliotrope's own bundles. The kinds that it takes are no part of the API. */
    public <T> T adapt(Class<T> kind) {
        if (kind == EarthContext.class) {
            return kind.cast(earth.orElseThrow());
        }
        if (kind == History.class) {
            return kind.cast(history);
        }
        return kind.cast(isReduced ? reduction : Reduction.NONE);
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

    /** How the direction at a position stands in the field book, if it was reduced from one. */
    public Optional<PointingData> pointing(int observation) {
        return Optional.ofNullable(pointings.get(observation));
    }

    /** Fresh copies of the network's entries of one kind. */
    public <T extends Entry> List<T> entries(Class<T> kind) {
        return entries.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .map(EcoreUtil::copy)
                .toList();
    }

    public Origin originOf(Entry entry) {
        return entry.getStoredLine() == 0 ? Origin.NONE : new Origin(project.file(), entry.getStoredLine());
    }

    /** What came to light in importing, reducing and weighting the observations. If any is an error, no solver is run. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(problems);
        findings.addAll(adapt(Reduction.class).findings());
        findings.addAll(history.findings());
        for (Map.Entry<FindingCode, List<Integer>> fault : faults.entrySet()) {
            Severity severity = WARNINGS.contains(fault.getKey()) ? Severity.WARNING : Severity.ERROR;
            findings.add(Findings.about(fault.getKey(), this, fault.getValue(), severity));
        }
        return Collections.unmodifiableList(findings);
    }

    /** The standard deviation of one such measurement: that of the observation's instrument, or else its own. */
    public double unitSigma(ObservationData observation) {
        for (InstrumentData instrument : instruments) {
            if (instrument.name().equals(groups.get(observation.group()).instrument())) {
                double sigma = instrument.sigmas().getOrDefault(observation.type(), Double.NaN);
                if (sigma > 0) {
                    return sigma;
                }
            }
        }
        return observation.sigma();
    }
}
