package org.heliotrope.epochs.analysis;

import java.util.List;
import java.util.Optional;
import org.heliotrope.epochs.numbers.Outcome;

/**
 * The rigid motion of a group of points about its centroid, and its even strain in the plane. Each quantity is an unweighted least-squares fit, so
 * that it means the same in every epoch; its standard deviation is propagated from the full covariance matrix.
 *
 * @param azimuth of the group's longest extent, to which along and across refer; NaN without positions
 * @param shape the test of whether the group has moved as a rigid body
 * @param principal the principal strains, if the group has a breadth
 */
public record GroupMotion(
        List<String> points, double azimuth, List<Estimate> estimates, Outcome shape, Optional<Principal> principal) {
    /** What is estimated: three shifts in metres, then angles in radians and strains as ratios. */
    public enum Quantity {
        NORTH,
        EAST,
        UP,
        /** Clockwise. */
        TURN,
        /** The end that the azimuth points to rises. */
        TILT_ALONG,
        /** The right side rises. */
        TILT_ACROSS,
        STRAIN_ALONG,
        STRAIN_ACROSS,
        /** Half the loss of the right angle between along and across. */
        SHEAR;

        public boolean isShift() {
            return this == NORTH || this == EAST || this == UP;
        }

        boolean isStrain() {
            return this == STRAIN_ALONG || this == STRAIN_ACROSS || this == SHEAR;
        }
    }

    /** One quantity with its test against zero. */
    public record Estimate(Quantity quantity, double value, double sigma, Outcome test) {}

    /** @param azimuth of the greatest stretch */
    public record Principal(double greatest, double least, double azimuth) {}
}
