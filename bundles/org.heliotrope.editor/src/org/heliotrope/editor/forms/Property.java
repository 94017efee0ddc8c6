package org.heliotrope.editor.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.heliotrope.model.edit.Edit;

/**
 * One value of every object of a kind: a column of a table, or a {@link Field} of a form.
 *
 * @param <T> the kind of object
 */
public final class Property<T> {
    /** Changes the value from text, or throws an {@link IllegalArgumentException} with words for the user. */
    public interface Setter<T> {
        void set(Edit edit, T item, String text);
    }

    private final String label;
    private final Function<T, String> text;
    private Function<T, String> unit = item -> "";
    private Optional<ToDoubleFunction<T>> number = Optional.empty();
    private Optional<Setter<T>> setter = Optional.empty();
    private Predicate<T> applies = item -> true;
    private List<String> choices = List.of();

    Property(String label, Function<T, String> text) {
        this.label = label;
        this.text = text;
    }

    public String label() {
        return label;
    }

    public String text(T item) {
        return applies.test(item) ? text.apply(item) : "";
    }

    public String unit(T item) {
        return unit.apply(item);
    }

    /** The number by which it sorts, if it is one. */
    public Optional<ToDoubleFunction<T>> number() {
        return number;
    }

    public boolean isEditable() {
        return setter.isPresent();
    }

    public boolean appliesTo(T item) {
        return applies.test(item);
    }

    public Field of(T item) {
        return new Field(
                label,
                unit(item),
                () -> text(item),
                choices,
                setter.filter(any -> appliesTo(item))
                        .map(bound -> (edit, typed) -> bound.set(edit, item, typed.strip())));
    }

    /** The fields of those properties that apply to an item. */
    public static <T> List<Field> fields(List<Property<T>> properties, T item) {
        return properties.stream()
                .filter(property -> property.appliesTo(item))
                .map(property -> property.of(item))
                .toList();
    }

    Property<T> numeric(ToDoubleFunction<T> value, Function<T, String> unitOfItem) {
        number = Optional.of(item -> applies.test(item) ? value.applyAsDouble(item) : Double.NaN);
        unit = unitOfItem;
        return this;
    }

    Property<T> editable(Setter<T> change) {
        setter = Optional.of(change);
        return this;
    }

    Property<T> among(List<String> texts) {
        choices = texts;
        return this;
    }

    /** One column for this and a property of the same name that applies to other items. */
    Property<T> or(Property<T> other) {
        Function<T, Property<T>> which = item -> appliesTo(item) ? this : other;
        Property<T> both = new Property<T>(label, item -> which.apply(item).text(item))
                .editable((edit, item, typed) ->
                        which.apply(item).setter.orElseThrow().set(edit, item, typed))
                .onlyIf(applies.or(other.applies))
                .among(choices);
        return number.isEmpty() || other.number.isEmpty()
                ? both
                : both.numeric(
                        item -> which.apply(item).number.orElseThrow().applyAsDouble(item),
                        item -> which.apply(item).unit(item));
    }

    Property<T> onlyIf(Predicate<T> condition) {
        applies = applies.and(condition);
        return this;
    }
}
