package org.heliotrope.io.field;

import java.util.List;
import org.heliotrope.model.finding.Origin;

/**
 * One reading of a level, in metres.
 *
 * @param point under the staff
 * @param length of the sight, or NaN
 * @param serial its number in the file, or empty
 */
public record StaffReading(String point, double value, double length, String serial, Origin origin) {
    /** The two halves of BFFB are not independent, so only their mean counts. */
    public static StaffReading mean(List<StaffReading> readings) throws Garbled {
        StaffReading first = readings.get(0);
        for (StaffReading reading : readings) {
            if (!reading.point.equals(first.point)) {
                throw Garbled.because("staff-points");
            }
            if (Double.isNaN(reading.value)) {
                throw Garbled.because("no-reading");
            }
        }
        double value =
                readings.stream().mapToDouble(StaffReading::value).average().orElseThrow();
        double length = readings.stream()
                .mapToDouble(StaffReading::length)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return new StaffReading(first.point, value, length, first.serial, first.origin);
    }
}
