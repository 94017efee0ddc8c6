package org.heliotrope.plot.backdrop;

import java.io.IOException;
import java.util.Locale;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.text.Catalog;

/** Says why a file cannot be a backdrop. */
public final class BackdropException extends IOException {
    private static final long serialVersionUID = 1;
    static final Catalog WORDS = new Catalog(BackdropException.class);

    private final transient Phrase reason;

    BackdropException(String key, Object... arguments) {
        super(WORDS.text(Locale.ENGLISH, key, arguments));
        reason = WORDS.phrase(key, arguments);
    }

    /** It names the file. */
    public Phrase reason() {
        return reason;
    }
}
