package org.heliotrope.model.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.model.Angle;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Direction;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.LocalFrame;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.Project;
import org.heliotrope.model.Role;
import org.heliotrope.model.Settings;
import org.heliotrope.model.Sight;
import org.heliotrope.model.Traceable;
import org.heliotrope.model.access.Groups;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.finding.Origin;

/** Copies the mutable model into the records of a {@link Snapshot}. */
final class SnapshotCopier {
    final List<PointData> points = new ArrayList<>();
    final List<GroupData> groups = new ArrayList<>();
    final List<ObservationData> observations = new ArrayList<>();
    final Map<String, Integer> pointIndex = new HashMap<>();

    private final Network network;
    private final Map<String, Instrument> instruments = new HashMap<>();

    SnapshotCopier(Network network) {
        this.network = network;
        network.getInstruments().forEach(instrument -> instruments.putIfAbsent(instrument.getName(), instrument));
        for (Point point : network.getPoints()) {
            pointIndex.putIfAbsent(point.getName(), points.size());
            points.add(new PointData(
                    point.getName(),
                    Triple.of(axis -> Points.coordinate(point, axis)),
                    point.getRoleX(),
                    point.getRoleY(),
                    point.getRoleZ(),
                    point.isSetSketchX() && point.isSetSketchY()
                            ? new Triple(point.getSketchX(), point.getSketchY(), Double.NaN)
                            : Triple.NONE,
                    origin(point.getSource(), point)));
        }
        network.getGroups().forEach(this::copy);
        observeWeightedCoordinates();
    }

    ProjectData project() {
        Project project = network.getProject();
        return new ProjectData(
                text(project.getTitle()),
                text(project.getClient()),
                text(project.getSurveyor()),
                text(project.getDescription()),
                text(network.getFile()),
                text(network.getChecksum()));
    }

    FrameData frame() {
        LocalFrame frame = (LocalFrame) network.getFrame();
        return new FrameData(
                frame.getAxes(),
                frame.getAngleSense(),
                frame.isSetPlumbLineRadius() ? frame.getPlumbLineRadius() : Double.POSITIVE_INFINITY);
    }

    SettingsData settings() {
        Settings settings = network.getSettings();
        return new SettingsData(
                settings.getAngleUnit(),
                settings.getLengthUnit(),
                settings.getSigmaUsed(),
                settings.getConfidence(),
                settings.isSetSignificance() ? settings.getSignificance() : Double.NaN,
                settings.getPower(),
                settings.isSetMisclosureLimit() ? settings.getMisclosureLimit() : Double.POSITIVE_INFINITY,
                settings.isSetMisclosureAngleSigma() ? settings.getMisclosureAngleSigma() : Double.POSITIVE_INFINITY);
    }

    private void copy(ObservationGroup group) {
        int first = observations.size();
        Optional<BandMatrix> covariance = Groups.covariance(group);
        Instrument instrument = instruments.get(group.getInstrument());
        for (Observation observation : group.getObservations()) {
            int row = observations.size() - first;
            double sigma = Double.NaN;
            if (covariance.isPresent()) {
                double variance = covariance.get().get(row, row);
                sigma = Math.copySign(Math.sqrt(Math.abs(variance)), variance);
            } else if (observation.isSetSigma()) {
                sigma = observation.getSigma();
            } else if (instrument != null) {
                sigma = ErrorModel.sigma(instrument, ObservationType.of(observation), length(observation));
            }
            observations.add(new ObservationData(
                    ObservationType.of(observation),
                    text(observation.getFrom()),
                    text(observation.getTo()),
                    observation instanceof Angle angle ? text(angle.getBacksight()) : "",
                    observation.isSetValue() ? observation.getValue() : Double.NaN,
                    sigma,
                    observation instanceof Sight sight ? sight.getTargetHeight() - sight.getInstrumentHeight() : 0,
                    observation instanceof Direction direction ? direction.getSet() : 0,
                    observation.isEnabled(),
                    groups.size(),
                    group.getSource() == null ? observation.getStoredLine() : observation.getLine()));
        }
        groups.add(new GroupData(
                text(group.getName()),
                text(group.getInstrument()),
                first,
                observations.size(),
                covariance,
                origin(group.getSource(), group)));
    }

    /** The length on which an error depends: as measured, or else as the given coordinates have it. */
    private double length(Observation observation) {
        if (observation instanceof HeightDifference levelled) {
            if (levelled.isSetLength()) {
                return levelled.getLength();
            }
        } else if (observation.isSetValue()) {
            return observation.getValue();
        }
        Integer from = pointIndex.get(observation.getFrom());
        Integer to = pointIndex.get(observation.getTo());
        if (from == null || to == null) {
            return Double.NaN;
        }
        Triple a = points.get(from).coordinates();
        Triple b = points.get(to).coordinates();
        return Math.hypot(b.x() - a.x(), b.y() - a.y());
    }

    private void observeWeightedCoordinates() {
        int first = observations.size();
        for (Point point : network.getPoints()) {
            for (Axis axis : Axis.VALUES) {
                if (Points.role(point, axis) == Role.WEIGHTED) {
                    observations.add(new ObservationData(
                            ObservationType.coordinate(axis),
                            point.getName(),
                            "",
                            "",
                            Points.coordinate(point, axis),
                            Points.sigma(point, axis),
                            0,
                            0,
                            true,
                            groups.size(),
                            0));
                }
            }
        }
        if (observations.size() > first) {
            groups.add(new GroupData("", "", first, observations.size(), Optional.empty(), Origin.NONE));
        }
    }

    private Origin origin(@Nullable String source, Traceable item) {
        if (source != null) {
            return new Origin(source, item.getLine());
        }
        return item.getStoredLine() == 0 ? Origin.NONE : new Origin(text(network.getFile()), item.getStoredLine());
    }

    private static String text(@Nullable String text) {
        return text == null ? "" : text;
    }
}
