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

    /** One of an option's choices as the window shows it; any other value as it is. */
    public static String shown(Option option, String value) {
        if (!option.choices().contains(value)) {
            return value;
        }
        String usual = Words.of(WORDS.phraseOr("choice." + value, value));
        return Words.of(WORDS.phraseOr("choice." + option.key() + "." + value, usual));
    }

    /** The value that a text of the window stands for. */
    public static String meant(Option option, String text) {
        return option.choices().stream()
                .filter(choice -> shown(option, choice).equals(text))
                .findFirst()
                .orElse(text.strip());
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
