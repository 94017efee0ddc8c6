package org.heliotrope.io.gsi;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;

/** The staff readings from one position of a level. The two halves of BFFB are not independent, so their mean is taken. */
final class LevelSetup {
    static final int[] READINGS = {331, 335, 332, 336};

    private final Map<Integer, Block> readings = new HashMap<>();

    boolean has(int index) {
        return readings.containsKey(index);
    }

    void add(int index, Block block) {
        readings.put(index, block);
    }

    boolean isEmpty() {
        return readings.isEmpty();
    }

    boolean isWhole() {
        return (has(331) || has(335)) && (has(332) || has(336));
    }

    boolean isDouble() {
        return readings.size() == READINGS.length;
    }

    Optional<Block> back() {
        return Optional.ofNullable(readings.getOrDefault(331, readings.get(335)));
    }

    Block fore() {
        return Objects.requireNonNull(readings.getOrDefault(332, readings.get(336)));
    }

    Origin origin() {
        return readings.values().stream()
                .map(block -> block.origin)
                .min(Comparator.comparingInt(Origin::line))
                .orElseThrow();
    }

    double backReading() throws InputException {
        return mean(331, 335, false);
    }

    double rise() throws InputException {
        return backReading() - mean(332, 336, false);
    }

    double backLength() throws InputException {
        return mean(331, 335, true);
    }

    double length() throws InputException {
        return backLength() + mean(332, 336, true);
    }

    /** (B1 − F1) − (B2 − F2), or NaN with single readings. */
    double stationDifference() throws InputException {
        return value(331, false) - value(332, false) - value(335, false) + value(336, false);
    }

    double resolution() {
        return readings.entrySet().stream()
                .mapToDouble(entry -> entry.getValue().resolution(entry.getKey()))
                .max()
                .orElse(0);
    }

    /** Whether both readings of a staff name the same point. */
    boolean isConsistent() {
        return Stream.of(331, 332)
                .allMatch(first -> Stream.of(first, first + 4)
                                .flatMap(index -> Stream.ofNullable(readings.get(index)))
                                .map(block -> block.text(11))
                                .distinct()
                                .count()
                        < 2);
    }

    private double mean(int first, int second, boolean ofLengths) throws InputException {
        return DoubleStream.of(value(first, ofLengths), value(second, ofLengths))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private double value(int index, boolean length) throws InputException {
        Block block = readings.get(index);
        if (block == null) {
            return Double.NaN;
        }
        return block.length(length ? 32 : index);
    }
}
