package org.heliotrope.io.gsi;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotrope.io.field.Garbled;
import org.heliotrope.io.field.StaffReading;
import org.heliotrope.model.finding.Origin;

/** The staff readings from one position of a level, by the index of their word. */
final class LevelSetup {
    static final int[] READINGS = {331, 335, 332, 336};

    private final Map<Integer, StaffReading> readings = new LinkedHashMap<>();

    /** What the last digit of the coarsest reading counts. */
    double resolution;

    static StaffReading read(Block block, int index) throws Garbled {
        if (Double.isNaN(block.length(index))) {
            throw Block.garbled("no-staff");
        }
        return new StaffReading(block.name(11), block.length(index), block.length(32), block.serial(), block.origin);
    }

    boolean has(int index) {
        return readings.containsKey(index);
    }

    void add(int index, Block block) throws Garbled {
        readings.put(index, read(block, index));
        resolution = Math.max(resolution, block.resolution(index));
    }

    boolean isEmpty() {
        return readings.isEmpty();
    }

    boolean hasBack() {
        return has(331) || has(335);
    }

    boolean isWhole() {
        return hasBack() && (has(332) || has(336));
    }

    boolean isDouble() {
        return readings.size() == READINGS.length;
    }

    StaffReading back() throws Garbled {
        return mean(331, 335);
    }

    StaffReading fore() throws Garbled {
        return mean(332, 336);
    }

    Origin origin() {
        return readings.values().iterator().next().origin();
    }

    /** (B1 − F1) − (B2 − F2), or NaN with single readings. */
    double stationDifference() {
        return value(331) - value(332) - value(335) + value(336);
    }

    private StaffReading mean(int first, int second) throws Garbled {
        return StaffReading.mean(
                Stream.of(first, second).filter(this::has).map(readings::get).toList());
    }

    private double value(int index) {
        return has(index) ? readings.get(index).value() : Double.NaN;
    }
}
