package org.heliotrope.solver.station.instrument;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What the tools for instruments can find. */
enum Code implements FindingCode {
    BUBBLE_LENGTH,
    ERROR_MODEL,
    INSTRUMENT_UNDECLARED,
    MICROSCOPE_NUMBER,
    NO_RECORDS,
    PLAN_INVALID,
    RUN_FOUND,
    RUN_UNCHECKED,
    SCREW_TURN_MISSING,
    SERIES_TOO_SHORT,
    SLOPE_NEGATIVE,
    TURN_MISCOUNTED;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
