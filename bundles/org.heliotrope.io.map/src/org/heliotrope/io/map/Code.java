package org.heliotrope.io.map;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What writing drawings and maps can find. */
enum Code implements FindingCode {
    DATUM_APPROXIMATE,
    DRAWING_WITHOUT_GRID;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
