package org.heliotrope.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The constant by which the heights of a calibration in the plane differ.
 *
 * @param shift NaN if no common point has both heights
 * @param differences target less source, by point, also of those that were left out
 */
record HeightShift(double shift, Map<String, Double> differences, Set<String> rejected) {
    /** The normal distribution's limit at the level of the test of a point. */
    private static final double CRITICAL = 3.29;

    static HeightShift of(PointSet from, PointSet to, List<String> common, double sigma, boolean snoops) {
        Map<String, Double> differences = new LinkedHashMap<>();
        for (String name : common) {
            double difference =
                    to.places().get(name).z() - from.places().get(name).z();
            if (!Double.isNaN(difference)) {
                differences.put(name, difference);
            }
        }
        Map<String, Double> used = new LinkedHashMap<>(differences);
        while (snoops && used.size() > 2 && 2 * (used.size() - 1) > differences.size()) {
            double mean = mean(used);
            String worst =
                    Collections.max(used.keySet(), Comparator.comparingDouble(name -> Math.abs(used.get(name) - mean)));
            if (!fails(used.get(worst) - mean, used.size(), sigma)) {
                break;
            }
            used.remove(worst);
        }
        Set<String> rejected = new LinkedHashSet<>(differences.keySet());
        rejected.removeAll(used.keySet());
        return new HeightShift(mean(used), differences, rejected);
    }

    /** Fitted less given; NaN for a point without both heights. */
    double residual(String name) {
        return shift - differences.getOrDefault(name, Double.NaN);
    }

    /** Those that were left out, or would be. */
    List<String> misfits(double sigma) {
        int count = differences.size() - rejected.size();
        return differences.keySet().stream()
                .filter(name -> rejected.contains(name) || count > 1 && fails(residual(name), count, sigma))
                .toList();
    }

    private static boolean fails(double residual, int count, double sigma) {
        return Math.abs(residual) > CRITICAL * sigma * Math.sqrt(1 - 1.0 / count);
    }

    private static double mean(Map<String, Double> values) {
        return values.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(Double.NaN);
    }
}
