package org.heliotrope.editor.words;

import java.util.Locale;
import org.heliotrope.solver.Option;

/**
 * Translates the options and solvers that come with the product, which describe themselves in English. A translation is filed
 * under the English label, so a plug-in's own stays as it is.
 */
public final class OptionWords {
    private static final Words WORDS = new Words(OptionWords.class);

    private OptionWords() {}

    public static String label(Option option) {
        return name(option.label());
    }

    public static String description(Option option) {
        return about(option.key() + "." + option.label(), option.description());
    }

    public static String name(String english) {
        return translated("name." + english, english);
    }

    public static String about(String subject, String english) {
        return translated("about." + subject, english);
    }

    private static String translated(String key, String english) {
        return Words.of(WORDS.phraseOr(key.toLowerCase(Locale.ROOT).replaceAll("[^a-z.]+", "-"), english));
    }
}
