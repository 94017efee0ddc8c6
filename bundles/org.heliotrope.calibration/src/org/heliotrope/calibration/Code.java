package org.heliotrope.calibration;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What a calibration can find. */
enum Code implements FindingCode {
    CALIBRATION_IMPOSSIBLE,
    CALIBRATION_BLUNDER,
    CALIBRATION_MISFIT,
    CALIBRATION_UNCHECKED,
    CALIBRATION_MIRRORED,
    CALIBRATION_SCALE,
    CALIBRATION_EXTRAPOLATED,
    CALIBRATION_HEIGHTS;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
