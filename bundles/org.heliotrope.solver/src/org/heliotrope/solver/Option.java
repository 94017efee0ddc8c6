package org.heliotrope.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.heliotrope.geodesy.Decimals;

/** Describes one option of a solver or a format. */
public final class Option {
    private final String key;
    private final String label;
    private final String description;
    private final String defaultValue;
    private final List<String> choices;
    private final String expectation;
    private final Predicate<String> valid;

    private Option(
            String key,
            String label,
            String description,
            String defaultValue,
            List<String> choices,
            String expectation,
            Predicate<String> valid) {
        this.key = key;
        this.label = label;
        this.description = description;
        this.defaultValue = defaultValue;
        this.choices = choices;
        this.expectation = expectation;
        this.valid = valid;
    }

    /** One of a few words, in any case, of which the first is the default. */
    public static Option choice(String key, String label, String description, String... choices) {
        List<String> words = List.of(choices);
        return new Option(
                key, label, description, choices[0], words, "one of " + String.join(", ", words), words::contains);
    }

    public static Option integer(String key, String label, String description, int defaultValue, int least, int most) {
        return new Option(
                key,
                label,
                description,
                String.valueOf(defaultValue),
                List.of(),
                "a whole number from " + least + " to " + most,
                text -> text.matches("-?\\d{1,9}") && isWithin(text, least, most));
    }

    public static Option number(
            String key, String label, String description, double defaultValue, double least, double most) {
        return new Option(
                key,
                label,
                description,
                Decimals.exact(defaultValue),
                List.of(),
                "a number from " + Decimals.exact(least) + " to " + Decimals.exact(most),
                text -> isWithin(text, least, most));
    }

    /** Free text, empty by default. */
    public static Option text(String key, String label, String description) {
        return new Option(key, label, description, "", List.of(), "text", text -> true);
    }

    /** This option, taking only some values. The expectation completes "it must be". */
    public Option accepting(String expected, Predicate<String> accepted) {
        return new Option(key, label, description, defaultValue, choices, expected, valid.and(accepted));
    }

    /** This option, taking nothing or what a reader takes without throwing an {@link IllegalArgumentException}. */
    public Option readBy(Consumer<String> reader, String expected) {
        return accepting(expected, text -> {
            try {
                if (!text.isEmpty()) {
                    reader.accept(text);
                }
                return true;
            } catch (IllegalArgumentException refused) {
                return false;
            }
        });
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public String defaultValue() {
        return defaultValue;
    }

    /** The allowed words, or none if this is no choice. */
    public List<String> choices() {
        return choices;
    }

    /** Says what is wrong with a value, if anything. */
    public Optional<String> problemWith(String value) {
        return valid.test(spelt(value))
                ? Optional.empty()
                : Optional.of("The option " + key + " must be " + expectation + ", not \"" + value + "\".");
    }

    /** A choice as this option spells it; any other value as it is. */
    String spelt(String value) {
        if (choices.contains(value)) {
            return value;
        }
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(value.strip())) {
                return choice;
            }
        }
        return value;
    }

    private static boolean isWithin(String text, double least, double most) {
        try {
            double value = Decimals.parseTyped(text);
            return value >= least && value <= most;
        } catch (NumberFormatException malformed) {
            return false;
        }
    }
}
