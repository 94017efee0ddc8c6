package org.heliotrope.output;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What writing a file can find. */
enum Code implements FindingCode {
    CANNOT_WRITE;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
