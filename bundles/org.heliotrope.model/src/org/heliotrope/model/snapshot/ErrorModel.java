package org.heliotrope.model.snapshot;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.Function;
import org.heliotrope.model.Angle;
import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Sight;
import org.heliotrope.model.access.SightLengths;

/** The standard deviation that an instrument gives to an observation. */
final class ErrorModel {
    /** A barometer that stood still does not make a height difference free of error. */
    static final double LEAST_PRESSURE_CHANGE = 0.1;

    private static final double KILOMETRE = 1000;
    private static final double MILLIMETRE = 0.001;

    private ErrorModel() {}

    static InstrumentData copy(Instrument instrument) {
        Map<ObservationType, Double> sigmas = new EnumMap<>(ObservationType.class);
        for (ObservationType type : EnumSet.complementOf(EnumSet.of(ObservationType.SLOPE_DISTANCE))) {
            sigmas.put(type, stated(instrument, type));
        }
        sigmas.values().removeIf(sigma -> sigma.isNaN());
        return new InstrumentData(
                instrument.getName(),
                Collections.unmodifiableMap(sigmas),
                instrument.getDistancePpm(),
                instrument.getDistanceExponent(),
                instrument.getCentringSigma(),
                instrument.getTargetCentringSigma(),
                instrument.getVerticalCentringSigma(),
                instrument.isEstimateScale(),
                instrument.isEstimateConstant(),
                instrument.isSetGraduation() ? instrument.getGraduation() : Double.NaN,
                instrument.getPartsPerTurn(),
                instrument.isSetScrewTurn() ? instrument.getScrewTurn() : Double.NaN,
                instrument.getVialGap());
    }

    /**
     * Returns NaN if the instrument says nothing about this type.
     *
     * @param legs gives the sight from the observation's station to a point
     */
    static double sigma(Instrument instrument, Observation observation, Function<String, SightLengths.Leg> legs) {
        ObservationType type = ObservationType.of(observation);
        if (observation instanceof HeightDifference levelled) {
            return levelled.isSetPressureChange()
                    ? (instrument.isSetBarometricSigma() ? instrument.getBarometricSigma() : Double.NaN)
                            * Math.sqrt(Math.max(LEAST_PRESSURE_CHANGE, Math.abs(levelled.getPressureChange())))
                    : stated(instrument, type)
                            * Math.sqrt((levelled.isSetLength()
                                            ? levelled.getLength()
                                            : legs.apply(levelled.getTo()).horizontal())
                                    / KILOMETRE);
        }
        double sigma = stated(instrument, type);
        if (!type.isAngular() && instrument.getDistancePpm() != 0) {
            double kilometres = (observation.isSetValue()
                            ? observation.getValue()
                            : legs.apply(observation.getTo()).horizontal())
                    / KILOMETRE;
            sigma += instrument.getDistancePpm()
                    * MILLIMETRE
                    * (instrument.getDistanceExponent() == 1
                            ? kilometres
                            : Math.pow(kilometres, instrument.getDistanceExponent()));
        }
        sigma /= observation instanceof Sight sight ? Math.sqrt(sight.getCount()) : 1;
        return isCentred(instrument) && sigma >= 0
                ? Math.sqrt(sigma * sigma + centringVariance(instrument, observation, legs))
                : sigma;
    }

    static boolean isCentred(Instrument instrument) {
        return instrument.getCentringSigma() != 0
                || instrument.getTargetCentringSigma() != 0
                || instrument.getVerticalCentringSigma() != 0;
    }

    /** STAR*NET's model. For an angle, the instrument's error acts across both legs at once. */
    private static double centringVariance(
            Instrument instrument, Observation observation, Function<String, SightLengths.Leg> legs) {
        double station = Math.pow(instrument.getCentringSigma(), 2);
        double target = Math.pow(instrument.getTargetCentringSigma(), 2);
        ObservationType type = ObservationType.of(observation);
        if (type == ObservationType.DISTANCE) {
            return station + target;
        }
        SightLengths.Leg leg = legs.apply(observation.getTo());
        if (type.isSpatial()) {
            double heights = 2 * Math.pow(instrument.getVerticalCentringSigma(), 2);
            double steep = leg.slope() > 0 ? Math.pow(leg.rise() / leg.slope(), 2) : 0;
            double across = leg.slope() > 0
                    ? (steep * (station + target) + (1 - steep) * heights) / Math.pow(leg.slope(), 2)
                    : 0;
            return type.isAngular() ? across : (1 - steep) * (station + target) + steep * heights;
        }
        double fore = 1 / leg.horizontal();
        double back = observation instanceof Angle angle
                ? 1 / legs.apply(angle.getBacksight()).horizontal()
                : 0;
        double variance = (station + target) * (fore * fore + back * back)
                - (observation.isSetValue() ? 2 * station * fore * back * Math.cos(observation.getValue()) : 0);
        return Double.isFinite(variance) ? variance : 0;
    }

    private static double stated(Instrument instrument, ObservationType type) {
        return switch (type) {
            case DIRECTION -> instrument.isSetDirectionSigma() ? instrument.getDirectionSigma() : Double.NaN;
            case ANGLE -> instrument.isSetAngleSigma() ? instrument.getAngleSigma() : Double.NaN;
            case AZIMUTH -> instrument.isSetAzimuthSigma() ? instrument.getAzimuthSigma() : Double.NaN;
            case ZENITH_ANGLE -> instrument.isSetZenithSigma() ? instrument.getZenithSigma() : Double.NaN;
            case DISTANCE, SLOPE_DISTANCE ->
                instrument.isSetDistanceSigma() ? instrument.getDistanceSigma() : Double.NaN;
            case HEIGHT_DIFFERENCE -> instrument.isSetLevellingSigma() ? instrument.getLevellingSigma() : Double.NaN;
            default -> Double.NaN;
        };
    }
}
