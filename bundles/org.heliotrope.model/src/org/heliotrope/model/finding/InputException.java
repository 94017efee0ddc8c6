package org.heliotrope.model.finding;

import java.io.IOException;

/** Input that cannot be read, with the place and the cause. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final String file;
    private final int line;

    public InputException(String code, Origin origin, String cause) {
        super(cause);
        this.code = code;
        file = origin.file();
        line = origin.line();
    }

    public Finding finding() {
        return new Finding(Severity.ERROR, code, Phrase.of(getMessage())).at(new Origin(file, line));
    }
}
