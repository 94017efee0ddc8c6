package org.heliotrope.model.snapshot;

import java.util.Map;

/**
 * An instrument; the model's {@code Instrument} explains each value, and one that is not set is NaN.
 *
 * @param sigmas for each type that it has one; that of a distance is its constant part, and that of levelling is for 1 km
 */
public record InstrumentData(
        String name,
        Map<ObservationType, Double> sigmas,
        double distancePpm,
        double distanceExponent,
        double centringSigma,
        double targetCentringSigma,
        double verticalCentringSigma,
        boolean estimateScale,
        boolean estimateConstant,
        double graduation,
        int partsPerTurn,
        double screwTurn,
        double vialGap,
        double targetHeightSigma) {
    /** For one whose targets' heights are as good as its own. */
    public InstrumentData(
            String name,
            Map<ObservationType, Double> sigmas,
            double distancePpm,
            double distanceExponent,
            double centringSigma,
            double targetCentringSigma,
            double verticalCentringSigma,
            boolean estimateScale,
            boolean estimateConstant,
            double graduation,
            int partsPerTurn,
            double screwTurn,
            double vialGap) {
        this(
                name,
                sigmas,
                distancePpm,
                distanceExponent,
                centringSigma,
                targetCentringSigma,
                verticalCentringSigma,
                estimateScale,
                estimateConstant,
                graduation,
                partsPerTurn,
                screwTurn,
                vialGap,
                verticalCentringSigma);
    }
}
