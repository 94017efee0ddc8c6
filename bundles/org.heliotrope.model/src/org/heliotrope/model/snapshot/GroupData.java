package org.heliotrope.model.snapshot;

import java.util.Optional;
import org.heliotrope.model.finding.Origin;

/**
 * A group, whose observations are those from {@code first} up to {@code end} in the snapshot's list.
 *
 * @param name as the user gave it, or empty
 * @param weightFactor already applied to the standard deviations and the covariance
 */
public record GroupData(
        String name,
        String instrument,
        int first,
        int end,
        Optional<BandMatrix> covariance,
        Origin origin,
        double weightFactor) {
    public GroupData(
            String name, String instrument, int first, int end, Optional<BandMatrix> covariance, Origin origin) {
        this(name, instrument, first, end, covariance, origin, 1);
    }
}
