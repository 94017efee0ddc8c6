package org.heliotrope.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliotrope.geodesy.Decimals;

/** The values that the user gave for options. One that was not given has its default. */
public final class Options {
    public static final Options NONE = new Options(Map.of());

    private final Map<String, String> values;

    public Options(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    /** A choice comes back as the option spells it, in whatever case it was given. */
    public String text(Option option) {
        return option.spelt(values.getOrDefault(option.key(), option.defaultValue()));
    }

    public int integer(Option option) {
        return Integer.parseInt(text(option));
    }

    public double number(Option option) {
        return Decimals.parseTyped(text(option));
    }

    /** Says what is wrong with the values of these options, if anything. */
    public Optional<String> problemWith(List<Option> options) {
        return options.stream()
                .flatMap(option -> option.problemWith(text(option)).stream())
                .findFirst();
    }
}
