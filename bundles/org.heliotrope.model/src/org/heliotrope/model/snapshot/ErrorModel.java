package org.heliotrope.model.snapshot;

import org.heliotrope.model.Instrument;

/** The standard deviation that an instrument gives to an observation. */
final class ErrorModel {
    private static final double KILOMETRE = 1000;
    private static final double MILLIMETRE = 0.001;

    private ErrorModel() {}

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
