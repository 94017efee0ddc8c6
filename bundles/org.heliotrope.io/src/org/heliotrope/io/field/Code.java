package org.heliotrope.io.field;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What the import of a field job can find, in any format. */
enum Code implements FindingCode {
    BACKSIGHT_UNSTORED,
    BAD_INPUT,
    BEARING_ONLY,
    COORDINATES_ZERO,
    CORRECTIONS,
    GRID_DIFFERS,
    GRID_POINTS_UNUSED,
    HEIGHT_MISSING,
    HEIGHTS_ELLIPSOIDAL,
    LINE_GARBLED,
    LINES_UNREAD,
    NUMBERS_REUSED,
    ORIENTATION_ASSUMED,
    POINT_REPEATED,
    RECORDS_COPIED,
    RECORDS_UNTRIED,
    RECORDS_WITHDRAWN,
    RISE_WEIGHTED,
    SCALE_UNAPPLIED,
    SETUP_INCOMPLETE,
    SIGHT_TO_ITSELF,
    STATION_COORDINATES_UNUSED,
    STATION_DOUBTFUL,
    STATION_LOST,
    STATION_UNNAMED,
    STATION_UNRECORDED,
    STATION_UNTIED,
    SUMMARY_DISAGREES,
    TARGET_UNNAMED,
    TURNING_POINTS,
    UNIT_ASSUMED,
    VECTORS_FLOAT;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
