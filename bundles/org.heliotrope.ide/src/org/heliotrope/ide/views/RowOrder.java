package org.heliotrope.ide.views;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.heliotrope.editor.forms.Property;

/**
 * Which rows a table shows, and in which order.
 *
 * @param column the one to sort by, or −1 for the order of the file
 * @param filter words that must all occur in a row
 */
record RowOrder(int column, boolean descending, String filter) {
    static final RowOrder NATURAL = new RowOrder(-1, false, "");

    private static final Pattern DIGITS = Pattern.compile("\\d{1,15}");
    /** Their sign does not matter to someone who looks for the worst. */
    private static final Set<String> BY_SIZE = Set.of("Residual", "w", "τ");

    private record Keyed<T>(T item, double number, String text) {}

    /** A second click turns the order round, and a third restores the file's. Test values start with the largest. */
    RowOrder clicked(int clicked, String label) {
        boolean first = BY_SIZE.contains(label);
        return clicked != column
                ? new RowOrder(clicked, first, filter)
                : descending == first ? new RowOrder(column, !first, filter) : new RowOrder(-1, false, filter);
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
        if (column < 0) {
            return matching;
        }
        Property<T> key = columns.get(column);
        Comparator<Keyed<T>> ascending =
                Comparator.<Keyed<T>>comparingDouble(Keyed::number).thenComparing(Keyed::text);
        return matching.stream()
                .map(item -> keyed(item, key))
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
        return new Keyed<>(item, BY_SIZE.contains(key.label()) ? Math.abs(number) : number, "");
    }
}
