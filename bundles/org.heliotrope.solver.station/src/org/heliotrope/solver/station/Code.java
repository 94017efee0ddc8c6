package org.heliotrope.solver.station;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What the adjustment of stations can find. */
enum Code implements FindingCode {
    CONDITIONS_DEPENDENT,
    CONDITION_UNOBSERVED,
    FACES_UNEQUAL,
    INSTRUMENT_ERROR,
    NO_DIRECTIONS,
    POINTING_MISSING,
    SETS_ADJUSTED,
    SETS_DISCONNECTED,
    SINGLE_TARGET,
    STATION_TOO_LARGE,
    TARGET_UNOBSERVED,
    TURN_MISCOUNTED,
    TWIST,
    WEIGHTS_TOO_UNEVEN;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
