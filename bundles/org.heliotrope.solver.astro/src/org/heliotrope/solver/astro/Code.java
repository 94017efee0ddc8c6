package org.heliotrope.solver.astro;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What astronomical levelling can find. */
enum Code implements FindingCode {
    ANGLE_SMALL,
    ANGLE_UNKNOWN,
    AZIMUTH_MISSING,
    CHAIN_NARROW,
    FIT_INSEPARABLE,
    FIT_TOO_FEW,
    LATITUDE_MISSING,
    LONGITUDE_MISSING,
    NEAR_EQUATOR,
    NO_BASE,
    NO_LATITUDES,
    SIDE_UNAVAILABLE,
    STATION_UNLINKED,
    TERMS_UNREADABLE,
    TRIANGLE_DUPLICATE,
    TRIANGLE_MISCLOSURE,
    TRIANGLE_OPEN,
    ZENITHS_COINCIDE;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
