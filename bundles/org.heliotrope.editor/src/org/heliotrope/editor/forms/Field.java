package org.heliotrope.editor.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.heliotrope.model.edit.Edit;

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
    public Field(
            String label,
            String unit,
            Supplier<String> text,
            List<String> choices,
            Optional<BiConsumer<Edit, String>> setter) {
        this(label, unit, text, choices, setter, "", false);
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
