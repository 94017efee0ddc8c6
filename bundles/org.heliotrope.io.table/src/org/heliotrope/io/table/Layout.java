package org.heliotrope.io.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliotrope.model.snapshot.ObservationType;

/** The columns of one table, with the heads that depend on each other settled. */
final class Layout {
    final List<Head> heads;
    final boolean ofObservations;
    private final Map<Meaning, Integer> values = new EnumMap<>(Meaning.class);
    private final Map<Meaning, Integer> sigmas = new EnumMap<>(Meaning.class);

    Layout(List<Head> given) {
        Predicate<Meaning> has =
                meaning -> given.stream().anyMatch(head -> head.meaning() == meaning && !head.isSigma());
        ofObservations = has.test(Meaning.TO)
                || has.test(Meaning.FROM)
                        && has.test(Meaning.NAME)
                        && given.stream().anyMatch(head -> head.meaning().type.isPresent());
        boolean hasAt = given.stream().anyMatch(head -> head.meaning() == Meaning.FROM && !head.reads("from"));
        heads = given.stream()
                .map(head -> ofObservations ? amongObservations(head, has, hasAt) : amongPoints(head, has))
                .toList();
        Meaning measured = Meaning.VALUE;
        for (int column = 0; column < heads.size(); column++) {
            Head head = heads.get(column);
            measured = !head.isSigma() && head.meaning().isMeasured() ? head.meaning() : measured;
            (head.isSigma() ? sigmas : values)
                    .putIfAbsent(
                            head.isSigma() && head.meaning() == Meaning.VALUE && measured != Meaning.DZ
                                    ? measured
                                    : head.meaning(),
                            column);
        }
    }

    /** Whether the columns make a table of points or of observations. */
    boolean isWhole() {
        return ofObservations
                ? has(Meaning.FROM)
                        && has(Meaning.TO)
                        && (has(Meaning.TYPE) || values.keySet().stream().anyMatch(meaning -> meaning.type.isPresent()))
                : has(Meaning.NAME) && values.keySet().stream().anyMatch(Meaning::isCoordinate);
    }

    boolean has(Meaning meaning) {
        return values.containsKey(meaning);
    }

    /** −1 if there is none. */
    int column(Meaning meaning) {
        return values.getOrDefault(meaning, -1);
    }

    /** A standard deviation that names no column serves all coordinates, or all components of a vector. */
    int sigmaColumn(Meaning meaning) {
        boolean isShared = meaning.isCoordinate()
                || meaning.type.filter(ObservationType::isVector).isPresent();
        return sigmas.getOrDefault(meaning, isShared ? sigmas.getOrDefault(Meaning.VALUE, -1) : -1);
    }

    /** The heads of the columns that nothing reads, and that the user has not said to ignore. */
    List<String> unread() {
        return IntStream.range(0, heads.size())
                .filter(column -> heads.get(column).meaning() == Meaning.IGNORED
                        || !values.containsValue(column) && !sigmas.containsValue(column))
                .mapToObj(heads::get)
                .filter(head -> !head.text().isEmpty() && !head.text().equals("-") && !head.reads("ignored"))
                .map(Head::text)
                .toList();
    }

    /** A head that stands for the same as an earlier one. */
    Optional<Head> repeated() {
        return IntStream.range(0, heads.size())
                .filter(column ->
                        !heads.get(column).isSigma() && column(heads.get(column).meaning()) != column)
                .mapToObj(heads::get)
                .filter(head -> head.meaning() != Meaning.IGNORED && head.meaning() != Meaning.NOTE)
                .findFirst();
    }

    private static Head amongPoints(Head head, Predicate<Meaning> has) {
        if (head.meaning() == Meaning.FROM && !has.test(Meaning.NAME)) {
            return head.meaning(Meaning.NAME);
        }
        if (head.meaning() == Meaning.TYPE) {
            return head.meaning(has.test(Meaning.ROLE) ? Meaning.NOTE : Meaning.ROLE);
        }
        return head.isSigma() || head.meaning().compareTo(Meaning.HEIGHT_ROLE) <= 0 || head.meaning() == Meaning.NOTE
                ? head
                : head.meaning(Meaning.IGNORED);
    }

    private static Head amongObservations(Head head, Predicate<Meaning> has, boolean hasAt) {
        boolean hasZenith = has.test(Meaning.ZENITH) || has.test(Meaning.DIRECTION);
        Map<Meaning, Boolean> readings = new EnumMap<>(Meaning.class);
        readings.put(Meaning.BACKSIGHT, head.reads("from") && hasAt);
        readings.put(Meaning.TO, head.meaning() == Meaning.NAME && !has.test(Meaning.TO));
        readings.put(
                Meaning.ZENITH,
                (head.reads("v") || head.reads("z")) && has.test(Meaning.DIRECTION) && !has.test(Meaning.ZENITH));
        readings.put(Meaning.SLOPE_DISTANCE, head.reads("sd") && hasZenith && !has.test(Meaning.SLOPE_DISTANCE));
        readings.put(
                Meaning.ROUTE_LENGTH,
                head.meaning() == Meaning.DISTANCE
                        && !head.isSigma()
                        && has.test(Meaning.HEIGHT_DIFFERENCE)
                        && !hasZenith
                        && !has.test(Meaning.ANGLE)
                        && !has.test(Meaning.AZIMUTH));
        return readings.entrySet().stream()
                .filter(Map.Entry::getValue)
                .findFirst()
                .map(reading -> head.meaning(reading.getKey()))
                .orElse(head.meaning().compareTo(Meaning.HEIGHT_ROLE) <= 0 ? head.meaning(Meaning.IGNORED) : head);
    }
}
