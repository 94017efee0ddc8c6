package org.heliotrope.model.snapshot;

import java.util.Optional;
import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.Axes;

/**
 * The space in which coordinates and angles are counted.
 *
 * @param plumbLineRadius how far below the middle of the net the plumb lines meet; infinite if they are parallel
 * @param earthRadius that of the sphere from which heights count; infinite if the earth is flat
 * @param referenceHeight at which x, y and horizontal distances hold on that sphere; on the earth, that of points without one
 * @param earth absent in a local frame
 */
public record FrameData(
        Axes axes,
        AngleSense angleSense,
        double plumbLineRadius,
        double earthRadius,
        double referenceHeight,
        Optional<EarthData> earth) {
    public boolean isFlat() {
        return earth.isEmpty() && Double.isInfinite(earthRadius);
    }
}
