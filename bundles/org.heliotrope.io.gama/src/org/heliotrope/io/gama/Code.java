package org.heliotrope.io.gama;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What reading and writing Gama's formats can find. */
enum Code implements FindingCode {
    ANTENNA_HEIGHTS_APPLIED,
    ATTRIBUTES_UNUSED,
    BAD_INPUT,
    CONTROL_COMPLETED,
    CONTROL_RELEASED,
    CONTROL_REPLACED,
    CONVERGING_PLUMB_LINES,
    EXPORT_FLATTENED,
    EXPORT_INCOMPLETE,
    EXPORT_MEANS,
    EXPORT_UNUSED,
    HEIGHTS_IGNORED,
    NO_NETWORK_ELEMENT,
    NO_POINTS_OBSERVATIONS,
    OLD_ANGLE_SENSE,
    SIGMAS_REPLACED,
    SIGMA_MISSING,
    UNKNOWN_ATTRIBUTE,
    VARIANCES_TINY,
    VECTOR_HEIGHTS_IGNORED;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
