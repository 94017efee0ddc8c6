package org.heliotrope.editor.forms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.heliotrope.editor.words.OptionWords;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.solver.Option;

/**
 * One value of one object, as text.
 *
 * @param choices the texts to choose from, or none for free text
 * @param setter throws an {@link IllegalArgumentException} with words for the user; absent if the value is read-only
 * @param help stands under the field, unless it is empty
 * @param isLong whether its text may run over several lines
 */
public record Field(
        String label,
        String unit,
        Supplier<String> text,
        List<String> choices,
        Optional<BiConsumer<Edit, String>> setter,
        String help,
        boolean isLong) {
    private static final Words WORDS = new Words(Field.class);

    public Field(
            String label,
            String unit,
            Supplier<String> text,
            List<String> choices,
            Optional<BiConsumer<Edit, String>> setter) {
        this(label, unit, text, choices, setter, "", false);
    }

    /** A field for an option of a solver or a format, which takes only what the option does. */
    public static Field of(Option option, Supplier<String> value, BiConsumer<Edit, String> store) {
        return new Field(
                OptionWords.label(option),
                "",
                () -> OptionWords.shown(option, value.get()),
                option.choices().stream()
                        .map(choice -> OptionWords.shown(option, choice))
                        .toList(),
                Optional.of((edit, typed) -> {
                    String meant = OptionWords.meant(option, typed);
                    Optional<String> problem = option.problemWith(meant);
                    if (problem.isPresent()) {
                        // An option explains itself in English alone.
                        throw new IllegalArgumentException(
                                Words.language().equals(Locale.ENGLISH)
                                        ? problem.get()
                                        : WORDS.text("option-refused", meant, OptionWords.description(option)));
                    }
                    store.accept(edit, meant);
                }));
    }

    public Field withHelp(String words) {
        return new Field(label, unit, text, choices, setter, words, isLong);
    }

    public Field labelled(String other) {
        return new Field(other, unit, text, choices, setter, help, isLong);
    }

    public Field asLong() {
        return new Field(label, unit, text, choices, setter, help, true);
    }
}
