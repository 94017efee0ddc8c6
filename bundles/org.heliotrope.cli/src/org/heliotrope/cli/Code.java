package org.heliotrope.cli;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What the command line itself can find. */
enum Code implements FindingCode {
    ACCEPTED,
    APPLIED,
    CHANGE_REFUSED;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
