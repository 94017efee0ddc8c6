package org.heliotrope.editor.words;

import java.util.List;
import java.util.Locale;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.model.text.Catalog;

/** The window's texts in the message files beside a class, in the user's language. */
public final class Words {
    public static final List<Locale> LANGUAGES = List.of(Locale.ENGLISH, Locale.GERMAN);

    private final Catalog catalog;

    public Words(Class<?> owner) {
        catalog = new Catalog(owner);
    }

    public static Locale language() {
        return Locale.getDefault().getLanguage().equals("de") ? Locale.GERMAN : Locale.ENGLISH;
    }

    public static String of(Phrase phrase) {
        return phrase.in(language());
    }

    /** Whether a text is this phrase in any language, so that rows copied in one can be pasted in another. */
    public static boolean means(String text, Phrase phrase) {
        return LANGUAGES.stream().anyMatch(language -> phrase.in(language).equalsIgnoreCase(text));
    }

    public String text(String key, Object... arguments) {
        return catalog.text(language(), key, arguments);
    }

    public Phrase phrase(String key, Object... arguments) {
        return catalog.phrase(key, arguments);
    }

    /** For a key that is made from a name of the metamodel or of a plug-in, and so may have no message. */
    public Phrase phraseOr(String key, String otherwise) {
        return language -> {
            try {
                return catalog.text(language, key);
            } catch (IllegalArgumentException unknown) {
                return otherwise;
            }
        };
    }
}
