package org.heliotrope.io.gsi;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What reading GSI can find, beside what any field job can. */
enum Code implements FindingCode {
    CIRCLE_DOUBTFUL,
    CODE_TARGET_HEIGHT,
    CODE_UNREAD,
    FEATURE_CODES,
    FREE_STATION,
    LEVEL_CHECK,
    LINES_COMMENTED,
    READING_REPEATED,
    STATION_DOUBTFUL,
    STATION_MOVED,
    WORD_LENGTH;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
