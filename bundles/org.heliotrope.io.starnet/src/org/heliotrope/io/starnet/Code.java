package org.heliotrope.io.starnet;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What reading STAR*NET's files can find. */
enum Code implements FindingCode {
    ANGLE_PACKED,
    AZIMUTH_MARK,
    BAD_INPUT,
    CANNOT_READ,
    CONTROL_REPLACED,
    DATA_OFF,
    ELLIPSOID_ASSUMED,
    FIELDS_UNUSED,
    FIXITY_ASSUMED,
    HEIGHTS_UNUSED,
    INCLUDE_CYCLE,
    INSTRUMENT_UNKNOWN,
    LEVELS_ONLY,
    OPTIONS_CARRIED,
    OPTIONS_RESET,
    OPTION_FOR_LISTING,
    OPTION_UNKNOWN,
    PRE_ANALYSIS,
    PROJECT_READ,
    RISE_REDUCED,
    SCALE_APPLIED,
    SCALE_REPLACED,
    SCALE_WITHOUT_ZENITH,
    SETTINGS_ASSUMED,
    SETTING_UNFOLLOWED,
    SET_OPEN,
    SIDE_SHOT_REPEATED,
    TOO_LARGE,
    TURN_ERROR_ASSUMED,
    VECTOR_METRES,
    VECTOR_UNWEIGHTED,
    VERTICALS_UNUSED;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
