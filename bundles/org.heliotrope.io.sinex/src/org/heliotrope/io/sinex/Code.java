package org.heliotrope.io.sinex;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What reading a SINEX file can find. */
enum Code implements FindingCode {
    BAD_INPUT,
    LINES_GARBLED,
    MATRIX_DISAGREES,
    MATRIX_MISSING,
    PARAMETERS_UNUSED,
    SITES_HELD,
    SITES_INCOMPLETE,
    SITE_SOLUTIONS,
    SOLUTION_EPOCH,
    TOO_LARGE;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
