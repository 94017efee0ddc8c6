package org.heliotrope.epochs.analysis;

import java.util.List;
import org.heliotrope.epochs.numbers.Outcome;
import org.heliotrope.epochs.numbers.Shift;
import org.heliotrope.epochs.project.Choices;
import org.heliotrope.epochs.project.Limit;

/**
 * How one point has moved between two epochs, in the datum of the stable group.
 *
 * @param site where it lay, north, east and up; NaN for what is not known
 * @param detectable the smallest movement that the test finds with the stated power in any direction, or NaN
 * @param azimuth that of the structure's axis at the point, or NaN
 */
public record Displacement(
        String name,
        double[] site,
        Standing standing,
        Shift shift,
        Outcome test,
        State state,
        double detectable,
        double azimuth) {
    /** The part that a point has in the datum. */
    public enum Standing {
        STABLE,
        /** A reference point outside the stable group. */
        UNSTABLE,
        OBJECT
    }

    /** What the test says. */
    public enum State {
        PLANNED,
        STILL,
        /** It fails the test, but a suspect observation could account for that. */
        DOUBTFUL,
        /** It fails the test, though not by more than one of so many points may by chance. */
        NARROWLY_MOVED,
        MOVED
    }

    /** The highest limit that a displacement passes. */
    public enum Level {
        NONE,
        WARNING,
        ALARM
    }

    public boolean hasMoved() {
        return state == State.MOVED || state == State.NARROWLY_MOVED;
    }

    /** The unit vector along the axis. */
    public double[] along() {
        return new double[] {Math.cos(azimuth), Math.sin(azimuth), 0};
    }

    /** The unit vector across it, to the right. */
    public double[] across() {
        return new double[] {-Math.sin(azimuth), Math.cos(azimuth), 0};
    }

    /** NaN if the point lacks it. */
    public double component(Limit.Component component) {
        return switch (component) {
            case TOTAL -> shift.length();
            case PLAN -> shift.planLength();
            case HEIGHT -> shift.along(Shift.UP);
            case ALONG -> shift.along(along());
            case ACROSS -> shift.along(across());
        };
    }

    public boolean passes(List<Limit> limits) {
        return limits.stream().anyMatch(limit -> Math.abs(component(limit.component())) > limit.metres());
    }

    public Level level(Choices choices) {
        if (passes(choices.alarm())) {
            return Level.ALARM;
        }
        return passes(choices.warning()) ? Level.WARNING : Level.NONE;
    }
}
