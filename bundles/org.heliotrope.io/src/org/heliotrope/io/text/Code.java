package org.heliotrope.io.text;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What reading and merging files of any format can find. */
public enum Code implements FindingCode {
    BAD_ENCODING,
    BAD_INPUT,
    BAD_OPTION,
    CANNOT_READ,
    CENTRING_ASSUMED,
    CHANGE_REFUSED,
    CIRCLE_MOVED,
    CORRECTIONS_LOST,
    CURVATURE_DIFFERS,
    DATUM_REPLACED,
    ENCODING_ASSUMED,
    FOOT_ASSUMED,
    FRAMES_DIFFER,
    IMPORTER_FAULT,
    INSTRUMENT_ASSUMED,
    OPTION_NEEDED,
    OUT_OF_MEMORY,
    POINTS_UNLISTED,
    POINT_CLASH,
    POINT_REPEATED,
    RECORDS_COPIED,
    RECORDS_IDENTICAL,
    ROLE_ASSUMED,
    SETTINGS_ADOPTED,
    SETTINGS_DIFFER,
    SOURCE_REPLACED,
    TOO_LARGE,
    UNKNOWN_FORMAT;

    public static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
