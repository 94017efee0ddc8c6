package org.heliotrope.ide.files;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What the window itself can find. */
enum Code implements FindingCode {
    FAILED,
    WORK_RECOVERED;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
