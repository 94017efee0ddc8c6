package org.heliotrope.model.snapshot;

import java.util.Map;

/**
 * An instrument's error model; the model's {@code Instrument} explains each value.
 *
 * @param sigmas for each type that it has one; that of a distance is its constant part, and that of levelling is for 1 km
 */
public record InstrumentData(
        String name, Map<ObservationType, Double> sigmas, double distancePpm, double distanceExponent) {}
