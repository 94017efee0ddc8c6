package org.heliotrope.epochs.adjustment;

import org.heliotrope.model.snapshot.FrameData;
import org.heliotrope.model.snapshot.Triple;

/** Carries coordinates from the plane of one epoch to that of another. */
public final class Planes {
    private Planes() {}

    /** A grid has a scale of its own, and another datum another ellipsoid; either would pass for a movement. */
    static boolean areComparable(FrameData one, FrameData other) {
        if (one.earth().isEmpty() || other.earth().isEmpty()) {
            return one.earth().isEmpty() && other.earth().isEmpty();
        }
        return one.earth().get().system().sharesDatumWith(other.earth().get().system());
    }

    /** The height stays. */
    public static Triple convert(Triple place, FrameData from, FrameData to) {
        if (!place.hasPosition()) {
            return place;
        }
        if (from.earth().isPresent() && to.earth().isPresent()) {
            return to.earth().get().inPlane(from.earth().get().geodetic(place, 0), 0);
        }
        double scale = 1;
        if (!from.isFlat() && !to.isFlat()) {
            scale = (1 + to.referenceHeight() / to.earthRadius()) / (1 + from.referenceHeight() / from.earthRadius());
        }
        double north = scale * from.axes().north(place.x(), place.y());
        double east = scale * from.axes().east(place.x(), place.y());
        return new Triple(to.axes().x(north, east), to.axes().y(north, east), place.z());
    }
}
