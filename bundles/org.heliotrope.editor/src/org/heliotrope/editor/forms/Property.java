package org.heliotrope.editor.forms;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.finding.Phrase;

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

    /** What tables and forms must know of some properties. */
    public enum Trait {
        /** It is the name by which an object is known. */
        IDENTITY,
        /** Objects hardly share its value, so a form offers it for one at a time. */
        INDIVIDUAL,
        /** It holds the name of a point, which is completed. */
        POINT_NAME,
        /** Its sign does not matter to someone who looks for the worst. */
        BY_SIZE,
        /** It comes from the adjustment, and may be out of date. */
        RESULT,
        /** Its text may run over several lines. */
        LONG
    }

    private final Phrase name;
    private final String label;
    private final Function<T, String> text;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private Function<T, String> unit = item -> "";
    private Optional<ToDoubleFunction<T>> number = Optional.empty();
    private Optional<Setter<T>> setter = Optional.empty();
    private Predicate<T> applies = item -> true;
    private Predicate<T> isOpen = item -> true;
    private List<String> choices = List.of();
    private List<String> aliases = List.of();

    public Property(Phrase name, Function<T, String> text) {
        this.name = name;
        this.text = text;
        label = Words.of(name);
    }

    public String label() {
        return label;
    }

    /** Whether this head of a pasted column means it. */
    public boolean isCalled(String head) {
        return Words.means(head, name) || aliases.stream().anyMatch(head::equalsIgnoreCase);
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

    public List<String> choices() {
        return choices;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isEditable() {
        return setter.isPresent();
    }

    public boolean appliesTo(T item) {
        return applies.test(item);
    }

    public boolean isEditableFor(T item) {
        return isEditable() && appliesTo(item) && isOpen.test(item);
    }

    /** Sets the value unless it reads so already, in which case its digits beyond those shown are kept. */
    public void set(Edit edit, T item, String typed) {
        if (isEditableFor(item) && !typed.strip().equals(text(item))) {
            setter.orElseThrow().set(edit, item, typed.strip());
        }
    }

    public Field of(T item) {
        return new Field(
                label,
                unit(item),
                () -> text(item),
                choices,
                setter.filter(any -> isEditableFor(item))
                        .map(bound -> (edit, typed) -> bound.set(edit, item, typed.strip())),
                "",
                is(Trait.LONG));
    }

    /** The fields of those properties that apply to an item. */
    public static <T> List<Field> fields(List<Property<T>> properties, T item) {
        return properties.stream()
                .filter(property -> property.appliesTo(item))
                .map(property -> property.of(item))
                .toList();
    }

    /** The fields that set a value for many items at once. One whose items are in different units is left out. */
    public static <T> List<Field> sharedFields(List<Property<T>> properties, List<T> items) {
        List<Field> fields = new ArrayList<>();
        for (Property<T> property : properties) {
            List<T> concerned = items.stream().filter(property::isEditableFor).toList();
            if (!property.is(Trait.INDIVIDUAL) && !concerned.isEmpty() && property.hasOneUnit(concerned)) {
                fields.add(new Field(
                        property.label,
                        property.unit(concerned.get(0)),
                        () -> property.commonText(concerned),
                        property.choices,
                        Optional.of((edit, typed) -> concerned.forEach(item -> property.set(edit, item, typed)))));
            }
        }
        return fields;
    }

    public boolean hasOneUnit(List<T> items) {
        return items.stream().map(unit).distinct().limit(2).count() < 2;
    }

    private String commonText(List<T> items) {
        String first = text(items.get(0));
        return items.stream().allMatch(item -> text(item).equals(first)) ? first : "";
    }

    public Property<T> numeric(ToDoubleFunction<T> value, Function<T, String> unitOfItem) {
        number = Optional.of(item -> applies.test(item) ? value.applyAsDouble(item) : Double.NaN);
        unit = unitOfItem;
        return this;
    }

    public Property<T> editable(Setter<T> change) {
        setter = Optional.of(change);
        return this;
    }

    public Property<T> among(List<String> texts) {
        choices = texts;
        return this;
    }

    public Property<T> with(Trait trait) {
        traits.add(trait);
        return this;
    }

    Property<T> alias(String... heads) {
        aliases = List.of(heads);
        return this;
    }

    /** One column for this and a property of the same name that applies to other items. */
    Property<T> or(Property<T> other) {
        Function<T, Property<T>> which = item -> appliesTo(item) ? this : other;
        Property<T> both = new Property<T>(name, item -> which.apply(item).text(item))
                .editable((edit, item, typed) ->
                        which.apply(item).setter.orElseThrow().set(edit, item, typed))
                .onlyIf(applies.or(other.applies))
                .among(choices);
        both.traits.addAll(traits);
        if (number.isPresent() && other.number.isPresent()) {
            both.numeric(
                    item -> which.apply(item).number.orElseThrow().applyAsDouble(item),
                    item -> which.apply(item).unit(item));
        }
        return both;
    }

    public Property<T> onlyIf(Predicate<T> condition) {
        applies = applies.and(condition);
        return this;
    }

    /** The same for rows that may each stand for one such object. */
    public <U> Property<U> via(Function<U, Optional<T>> item) {
        Property<U> outer = new Property<U>(name, row -> text(item.apply(row).orElseThrow()))
                .onlyIf(row -> item.apply(row).filter(this::appliesTo).isPresent())
                .among(choices);
        outer.traits.addAll(traits);
        setter.ifPresent(inner -> outer.editable(
                (edit, row, typed) -> inner.set(edit, item.apply(row).orElseThrow(), typed)));
        number.ifPresent(inner -> outer.numeric(
                row -> inner.applyAsDouble(item.apply(row).orElseThrow()),
                row -> item.apply(row).map(unit).orElse("")));
        return outer;
    }

    /** Lets it be edited for only some of the objects that show it. */
    public Property<T> editableIf(Predicate<T> condition) {
        isOpen = condition;
        return this;
    }
}
