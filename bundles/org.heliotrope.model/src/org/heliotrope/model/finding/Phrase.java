package org.heliotrope.model.finding;

import java.util.Locale;

/** Text for the user, in the asked language where there is a translation, and otherwise in English. */
@FunctionalInterface
public interface Phrase {
    String in(Locale language);

    default String english() {
        return in(Locale.ENGLISH);
    }

    /** Text that is the same in every language. */
    static Phrase of(String text) {
        return language -> text;
    }
}
