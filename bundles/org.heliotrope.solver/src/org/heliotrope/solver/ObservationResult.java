package org.heliotrope.solver;

/**
 * A used observation, in metres or radians. A value that is not defined, as for an unchecked observation, is NaN.
 *
 * @param index its position in the snapshot's list of observations
 * @param sigma the a priori standard deviation that it was given
 * @param residual adjusted less observed
 * @param redundancy its share of the degrees of freedom
 * @param w Baarda's test value, with the a priori variance
 * @param tau Pope's test value, with the a posteriori variance
 * @param mdb the minimal detectable bias
 * @param effect the largest shift that a bias of that size would give to one of its own points
 * @param flagged whether it fails its test
 */
public record ObservationResult(
        int index,
        double sigma,
        double residual,
        double redundancy,
        double w,
        double tau,
        double mdb,
        double effect,
        boolean flagged) {}
