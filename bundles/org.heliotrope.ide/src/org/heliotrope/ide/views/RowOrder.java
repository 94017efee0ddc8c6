package org.heliotrope.ide.views;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.heliotrope.editor.forms.Property;

/**
 * Which rows a table shows, and in which order.
 *
 * @param column the label of the one to sort by, or empty for the order of the file
 * @param filter words that must all occur in a row
 */
record RowOrder(String column, boolean descending, String filter) {
    static final RowOrder NATURAL = new RowOrder("", false, "");

    private static final Pattern DIGITS = Pattern.compile("\\d{1,15}");

    private record Keyed<T>(T item, double number, String text) {}

    boolean isNatural() {
        return column.isEmpty() && filter.isBlank();
    }

    /** A second click turns the order round, and a third restores the file's. Test values start with the largest. */
    RowOrder clicked(Property<?> clicked) {
        boolean first = clicked.is(Property.Trait.BY_SIZE);
        if (!clicked.label().equals(column)) {
            return new RowOrder(clicked.label(), first, filter);
        }
        return descending == first ? new RowOrder(column, !first, filter) : new RowOrder("", false, filter);
    }

    RowOrder filtered(String words) {
        return new RowOrder(column, descending, words);
    }

    /** @param searched the text of a row in which the filter looks */
    <T> List<T> apply(List<T> items, List<Property<T>> columns, Function<T, String> searched) {
        List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        List<T> matching = filter.isBlank()
                ? items
                : items.stream()
                        .filter(item ->
                                words.stream().allMatch(searched.apply(item).toLowerCase(Locale.ROOT)::contains))
                        .toList();
        Optional<Property<T>> key =
                columns.stream().filter(each -> each.label().equals(column)).findFirst();
        if (key.isEmpty()) {
            return matching;
        }
        Comparator<Keyed<T>> ascending =
                Comparator.<Keyed<T>>comparingDouble(Keyed::number).thenComparing(Keyed::text);
        return matching.stream()
                .map(item -> keyed(item, key.get()))
                .sorted(Comparator.<Keyed<T>, Boolean>comparing(keyed -> Double.isNaN(keyed.number))
                        .thenComparing(descending ? ascending.reversed() : ascending))
                .map(Keyed::item)
                .toList();
    }

    /** Numbers within names are padded, so that P2 comes before P10. */
    private static <T> Keyed<T> keyed(T item, Property<T> key) {
        if (key.number().isEmpty()) {
            return new Keyed<>(
                    item,
                    0,
                    DIGITS.matcher(key.text(item).toLowerCase(Locale.ROOT))
                            .replaceAll(run -> "0".repeat(15 - run.group().length()) + run.group()));
        }
        double number = key.number().get().applyAsDouble(item);
        return new Keyed<>(item, key.is(Property.Trait.BY_SIZE) ? Math.abs(number) : number, "");
    }
}
