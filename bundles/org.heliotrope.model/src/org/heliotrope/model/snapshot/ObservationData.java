package org.heliotrope.model.snapshot;

import java.util.List;
import java.util.Optional;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Surface;
import org.heliotrope.model.custom.ObservationKind;
import org.heliotrope.model.finding.Phrase;

/**
 * One observed number, in metres or radians.
 *
 * @param to empty for an observed coordinate
 * @param backsight empty except for an angle, and for the third point of a custom observation
 * @param value NaN if the observation is only planned; a direction is reduced from its field book to the centres
 * @param sigma from the group's covariance, the observation or the instrument, in that order; NaN if none has one
 * @param routeLength of a levelled height difference, or NaN
 * @param set with the group and the station, it tells which directions share an orientation
 * @param enabled false too for a reading that went into a mean or a section in another place
 * @param fixed whether it is a condition; its sigma is then a thousandth of the least of its kind
 * @param group a position in the snapshot's list of groups
 * @param line the line in the group's file, or 0
 * @param kind the id of a custom observation's kind; empty for any other
 */
public record ObservationData(
        ObservationType type,
        String from,
        String to,
        String backsight,
        double value,
        double sigma,
        double instrumentHeight,
        double targetHeight,
        double routeLength,
        int set,
        boolean enabled,
        boolean fixed,
        Surface surface,
        int group,
        int line,
        String kind) {

    /** One that is not custom. */
    public ObservationData(
            ObservationType type,
            String from,
            String to,
            String backsight,
            double value,
            double sigma,
            double instrumentHeight,
            double targetHeight,
            double routeLength,
            int set,
            boolean enabled,
            boolean fixed,
            Surface surface,
            int group,
            int line) {
        this(
                type,
                from,
                to,
                backsight,
                value,
                sigma,
                instrumentHeight,
                targetHeight,
                routeLength,
                set,
                enabled,
                fixed,
                surface,
                group,
                line,
                "");
    }

    /** The target height less the instrument height. */
    public double heightOffset() {
        return targetHeight - instrumentHeight;
    }

    /** The names of its one, two or three points. */
    public List<String> points() {
        if (hasThird()) {
            return List.of(from, to, backsight);
        }
        return type.isCoordinate() ? List.of(from) : List.of(from, to);
    }

    /** Such as "direction A → B" or "angle A: B → C". */
    public Phrase label() {
        String start = hasThird() ? from + ": " + backsight : from;
        String ends = type.isCoordinate() ? from : start + " → " + to;
        return language -> typeLabel().in(language) + " " + ends;
    }

    public ObservationData with(double newValue, double newSigma) {
        return new ObservationData(
                type,
                from,
                to,
                backsight,
                newValue,
                newSigma,
                instrumentHeight,
                targetHeight,
                routeLength,
                set,
                enabled,
                fixed,
                surface,
                group,
                line,
                kind);
    }

    /** The same observation, not enabled. */
    public ObservationData switchedOff() {
        return new ObservationData(
                type,
                from,
                to,
                backsight,
                value,
                sigma,
                instrumentHeight,
                targetHeight,
                routeLength,
                set,
                false,
                fixed,
                surface,
                group,
                line,
                kind);
    }

    /** The name of its type, or of its custom kind. */
    public Phrase typeLabel() {
        return kind.isEmpty() ? type.label() : ObservationKind.nameOf(kind);
    }

    /** Whether it changes with this coordinate of its points. */
    public boolean dependsOn(Axis axis) {
        Optional<ObservationKind> custom = ObservationKind.find(kind);
        return custom.isPresent() ? custom.get().axes().contains(axis) : type.dependsOn(axis);
    }

    private boolean hasThird() {
        return type == ObservationType.ANGLE || type.isCustom() && !backsight.isEmpty();
    }
}
