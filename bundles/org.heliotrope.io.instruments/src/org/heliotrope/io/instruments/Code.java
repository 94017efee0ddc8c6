package org.heliotrope.io.instruments;

import org.heliotrope.io.field.Garbled;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.FindingCode;

/** What reading these formats can find, beside what any field job can. */
public enum Code implements FindingCode {
    BAD_INPUT,
    CORRECTIONS_UNAPPLIED,
    EAST_FIRST,
    OFFSET_UNAPPLIED,
    RESECTION_IN_NOTES,
    UNITS_IN_COMMENT,
    WEATHER_UNAPPLIED;

    static final Catalog MESSAGES = new Catalog(Code.class);

    @Override
    public Catalog catalog() {
        return MESSAGES;
    }

    /** For a cause that only one format has. */
    public static Garbled garbled(String cause, Object... arguments) {
        return new Garbled(MESSAGES.phrase("cause." + cause, arguments));
    }
}
