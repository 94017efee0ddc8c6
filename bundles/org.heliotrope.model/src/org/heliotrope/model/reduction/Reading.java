package org.heliotrope.model.reduction;

import org.heliotrope.model.Observation;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;

/** One number of a pointing, on its way into a mean. */
final class Reading {
    final int index;
    final Observation source;
    final ObservationData given;
    final Pointing pointing;

    /** Of this reading alone, without centring. */
    final double sigma;

    /** In face I, and with its prism constant. */
    double value;

    /** Which orientation of its station adjustment a direction has. */
    int orientation;

    boolean isStray;

    /** @param sigma is not looked at if the reading has one of its own */
    Reading(int index, Observation source, ObservationData given, Pointing pointing, double sigma) {
        this.index = index;
        this.source = source;
        this.given = given;
        this.pointing = pointing;
        this.sigma = sigma;
        value = given.value();
    }

    ObservationType type() {
        return given.type();
    }

    boolean isUsed() {
        return given.enabled() && !isStray && !Double.isNaN(value);
    }

    /** Whether the user has said how much it counts, so that it is neither averaged nor given any centring. */
    boolean standsAlone() {
        return source.isSetSigma() || given.fixed();
    }

    /** A missing standard deviation is the solver's to report. */
    double weight() {
        return sigma > 0 ? 1 / (sigma * sigma) : 1;
    }
}
