package org.heliotrope.ide.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.heliotrope.editor.forms.Property;

/** The names or choices that begin as the text in the open cell does. */
final class Suggestions {
    private static final int MOST = 7;

    private List<String> offered = List.of();
    private int chosen = -1;

    /**
     * Of a closed list of choices the first is taken unless the user picks another. A name is taken as it is typed, since P1 may
     * be a new point and not the beginning of P10.
     */
    void offer(String typed, Property<?> column, Supplier<Stream<String>> names) {
        String start = typed.strip();
        boolean isClosed = !column.choices().isEmpty();
        boolean isName = column.is(Property.Trait.POINT_NAME) && !start.isEmpty();
        offered = (isName ? names.get() : column.choices().stream())
                .filter(text -> text.regionMatches(true, 0, start, 0, start.length()))
                .filter(text -> isClosed || !text.equals(start))
                .sorted(Comparator.comparing(text -> text.length() != start.length()))
                .limit(isClosed ? Long.MAX_VALUE : MOST)
                .toList();
        chosen = isClosed && !start.isEmpty() && !offered.isEmpty() ? 0 : -1;
    }

    void offerAll(List<String> choices, String present) {
        offered = choices;
        chosen = choices.indexOf(present);
    }

    void clear() {
        offered = List.of();
        chosen = -1;
    }

    boolean isEmpty() {
        return offered.isEmpty();
    }

    /** Those that are in view. */
    List<String> shown() {
        int first = Math.max(0, chosen + 1 - MOST);
        return offered.subList(first, Math.min(offered.size(), first + MOST));
    }

    Optional<String> chosen() {
        return chosen < 0 ? Optional.empty() : Optional.of(offered.get(chosen));
    }

    void choose(String text) {
        chosen = offered.indexOf(text);
    }

    void step(int by) {
        chosen = Math.max(0, Math.min(offered.size() - 1, chosen + by));
    }
}
