package org.heliotrope.io.rtklib;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What reading RTKLIB's solutions can find. */
enum Code implements FindingCode {
    ANTENNA_HEIGHT_MISSING,
    BAD_INPUT,
    LINES_GARBLED,
    NAMES_ASSUMED,
    OPTION_NEEDED,
    SOLUTION_FLOAT,
    SOLUTION_KINEMATIC,
    VECTOR_WEIGHTED_DOWN;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
