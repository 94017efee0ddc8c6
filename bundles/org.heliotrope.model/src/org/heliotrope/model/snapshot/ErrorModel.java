package org.heliotrope.model.snapshot;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import org.heliotrope.model.Instrument;

/** The standard deviation that an instrument gives to an observation. */
final class ErrorModel {
    private static final double KILOMETRE = 1000;
    private static final double MILLIMETRE = 0.001;

    private ErrorModel() {}

    static InstrumentData copy(Instrument instrument) {
        Map<ObservationType, Double> sigmas = new EnumMap<>(ObservationType.class);
        for (ObservationType type : EnumSet.complementOf(EnumSet.of(ObservationType.SLOPE_DISTANCE))) {
            sigmas.put(
                    type,
                    type == ObservationType.DISTANCE && instrument.isSetDistanceSigma()
                            ? instrument.getDistanceSigma()
                            : sigma(instrument, type, KILOMETRE));
        }
        sigmas.values().removeIf(sigma -> sigma.isNaN());
        return new InstrumentData(
                instrument.getName(),
                Collections.unmodifiableMap(sigmas),
                instrument.getDistancePpm(),
                instrument.getDistanceExponent());
    }

    /** Returns NaN if the instrument says nothing about this type. */
    static double sigma(Instrument instrument, ObservationType type, double length) {
        return switch (type) {
            case DIRECTION -> instrument.isSetDirectionSigma() ? instrument.getDirectionSigma() : Double.NaN;
            case ANGLE -> instrument.isSetAngleSigma() ? instrument.getAngleSigma() : Double.NaN;
            case AZIMUTH -> instrument.isSetAzimuthSigma() ? instrument.getAzimuthSigma() : Double.NaN;
            case ZENITH_ANGLE -> instrument.isSetZenithSigma() ? instrument.getZenithSigma() : Double.NaN;
            case DISTANCE, SLOPE_DISTANCE ->
                instrument.isSetDistanceSigma() ? distanceSigma(instrument, length) : Double.NaN;
            case HEIGHT_DIFFERENCE ->
                instrument.isSetLevellingSigma()
                        ? instrument.getLevellingSigma() * Math.sqrt(length / KILOMETRE)
                        : Double.NaN;
            default -> Double.NaN;
        };
    }

    private static double distanceSigma(Instrument instrument, double length) {
        if (instrument.getDistancePpm() == 0) {
            return instrument.getDistanceSigma();
        }
        return instrument.getDistanceSigma()
                + instrument.getDistancePpm()
                        * MILLIMETRE
                        * Math.pow(length / KILOMETRE, instrument.getDistanceExponent());
    }
}
