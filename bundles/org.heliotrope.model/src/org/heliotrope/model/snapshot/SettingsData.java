package org.heliotrope.model.snapshot;

import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.model.SigmaUsed;

/**
 * How a network is shown and tested; the model's {@code Settings} explains each value.
 *
 * @param significance NaN if it follows the size of the net
 * @param misclosureLimit infinite if there is none
 * @param misclosureAngleSigma infinite if the limit is the same for all angles
 */
public record SettingsData(
        AngleUnit angleUnit,
        LengthUnit lengthUnit,
        SigmaUsed sigmaUsed,
        double confidence,
        double significance,
        double power,
        double misclosureLimit,
        double misclosureAngleSigma,
        double refraction,
        boolean estimateRefraction) {}
