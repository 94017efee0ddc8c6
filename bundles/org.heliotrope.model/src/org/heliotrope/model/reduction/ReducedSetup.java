package org.heliotrope.model.reduction;

import java.util.List;
import java.util.Map;
import org.heliotrope.model.Mount;
import org.heliotrope.model.snapshot.ObservationType;

/**
 * A set-up after its reduction.
 *
 * @param group its position in the snapshot's list of groups
 * @param time empty if it is not known
 * @param collimation what face I reads too much at the horizon; NaN, like the index error, if no target was read in both faces
 * @param faceTolerance for the difference between the faces of an angle
 */
public record ReducedSetup(
        int group,
        String station,
        double instrumentHeight,
        String time,
        Mount mount,
        int rounds,
        List<Sighting> sightings,
        double collimation,
        double indexError,
        double faceTolerance,
        Map<ObservationType, Scatter> scatters) {
    /** For directions, zenith angles, or with {@code DISTANCE} distances of either kind. */
    public Scatter scatter(ObservationType type) {
        return scatters.getOrDefault(type, Scatter.NONE);
    }

    public boolean facesDisagree(Sighting.Mean mean) {
        return mean.type().isAngular() && Math.abs(mean.faceDifference()) > faceTolerance;
    }

    public int pointingCount() {
        return sightings.stream()
                .mapToInt(sighting -> sighting.pointings.size())
                .sum();
    }
}
