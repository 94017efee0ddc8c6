package org.heliotrope.model.reduction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.model.Mount;
import org.heliotrope.model.Target;
import org.heliotrope.model.snapshot.ObservationType;

/** All pointings of a set-up at one target as it stood, and at the end their means. */
public final class Sighting {
    /**
     * @param index where it stands in the snapshot: in the place of its first used reading
     * @param spread the range of its reduced readings
     * @param tolerance for that range
     * @param faceDifference face I less face II as read; NaN without both
     */
    public record Mean(
            int index, ObservationType type, int count, double spread, double tolerance, double faceDifference) {
        public boolean spreadsTooFar() {
            return spread > tolerance;
        }
    }

    /** What the pointings of a sighting have in common. */
    record Key(String name, @Nullable Target target, double instrumentHeight, double targetHeight) {}

    final List<Pointing> pointings = new ArrayList<>(1);
    final List<Mean> means = new ArrayList<>(3);
    final List<Placement> placements;
    private final String name;
    private final double instrumentHeight;
    private final double targetHeight;
    private final double prismConstant;
    private final double addedConstant;
    private final Mount mount;

    Sighting(Key key, List<Placement> placements) {
        this.placements = placements;
        name = key.name;
        instrumentHeight = key.instrumentHeight;
        targetHeight = key.targetHeight;
        Target target = key.target;
        prismConstant = target == null ? 0 : target.getPrismConstant();
        addedConstant = target == null ? 0 : prismConstant - target.getAppliedConstant();
        mount = target == null ? Mount.UNSTATED : target.getMount();
    }

    public String target() {
        return name;
    }

    public double instrumentHeight() {
        return instrumentHeight;
    }

    public double targetHeight() {
        return targetHeight;
    }

    public double prismConstant() {
        return prismConstant;
    }

    /** The part of the prism constant that the instrument had not applied. */
    public double addedConstant() {
        return addedConstant;
    }

    public Mount mount() {
        return mount;
    }

    public List<Pointing> pointings() {
        return Collections.unmodifiableList(pointings);
    }

    /** One of each type, unless readings have standard deviations of their own or contradict each other. */
    public List<Mean> means() {
        return Collections.unmodifiableList(means);
    }

    /** Roughly; NaN if it was not measured. */
    double length() {
        for (Pointing pointing : pointings) {
            for (Reading reading : pointing.readings) {
                if (reading.type() == ObservationType.SLOPE_DISTANCE || reading.type() == ObservationType.DISTANCE) {
                    return reading.value;
                }
            }
        }
        return Double.NaN;
    }
}
