package org.heliotrope.plugins;

import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What loading plug-ins can find. */
enum Code implements FindingCode {
    PLUGIN_BROKEN,
    PLUGIN_EMPTY,
    PLUGIN_REPEATS_ID,
    PLUGIN_UNRESOLVED;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }
}
