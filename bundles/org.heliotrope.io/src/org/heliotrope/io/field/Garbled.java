package org.heliotrope.io.field;

import org.heliotrope.model.finding.Phrase;

/** A record that cannot be used. The rest of its file is read all the same. */
public final class Garbled extends Exception {
    private static final long serialVersionUID = 1;
    private static final int SHOWN = 40;

    private final transient Phrase reason;

    /** @param reason a sentence */
    public Garbled(Phrase reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    /** For a record that lacks a field. */
    public static Garbled incomplete() {
        return because("incomplete");
    }

    /** For a field whose value the format does not allow. */
    public static Garbled unexpected(String field) {
        return because("unexpected", shown(field));
    }

    /** As much of a file's text as a message should quote. */
    public static String shown(String text) {
        String plain = text.strip();
        return plain.length() > SHOWN ? plain.substring(0, SHOWN) + "…" : plain;
    }

    static Garbled because(String key, Object... arguments) {
        return new Garbled(Code.MESSAGES.phrase("cause." + key, arguments));
    }

    Phrase reason() {
        return reason;
    }
}
