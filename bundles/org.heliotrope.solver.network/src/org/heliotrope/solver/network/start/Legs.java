package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.selection.Selection;

/** What was measured between each pair of points, reduced to horizontal distances and height differences. */
final class Legs {
    /** The medians of the measurements from the point with the lower index to the other. NaN marks what is missing. */
    static final class Leg {
        final int from;
        final int to;
        final double horizontal;
        final double rise;
        final double dx;
        final double dy;
        final double slope;
        /** Target less instrument height of the slope distance. */
        final double slopeOffset;

        private final List<Reading> zeniths;

        /** What curvature less refraction adds to a zenith angle, for each metre of the sight. */
        private final double bending;

        private Leg(int from, int to, List<Reading> readings, double bending) {
            this.bending = bending;
            this.from = from;
            this.to = to;
            horizontal = median(readings, ObservationType.DISTANCE).value;
            rise = median(readings, ObservationType.HEIGHT_DIFFERENCE).value;
            dx = median(readings, ObservationType.VECTOR_X).value;
            dy = median(readings, ObservationType.VECTOR_Y).value;
            Reading sloping = median(readings, ObservationType.SLOPE_DISTANCE);
            slope = sloping.value;
            slopeOffset = sloping.heightOffset;
            zeniths = readings.stream()
                    .filter(reading -> reading.type == ObservationType.ZENITH_ANGLE)
                    .toList();
        }

        int other(int point) {
            return point == from ? to : from;
        }

        /** The horizontal distance as measured or from slope data; NaN if there is none. */
        double planLength() {
            if (!Double.isNaN(horizontal)) {
                return horizontal;
            }
            return Double.isNaN(dx + dy)
                    ? slope * Math.sin(median(zeniths, ObservationType.ZENITH_ANGLE).value)
                    : Math.hypot(dx, dy);
        }

        /** The height of {@code to} over {@code from}, given the horizontal distance if that is known. */
        double heightDifference(double distance) {
            if (!Double.isNaN(rise) || zeniths.isEmpty()) {
                return rise;
            }
            List<Double> rises = new ArrayList<>(zeniths.size());
            for (Reading zenith : zeniths) {
                rises.add(riseOfSight(zenith, distance) - zenith.heightOffset);
            }
            return Medians.of(rises);
        }

        private double riseOfSight(Reading zenith, double distance) {
            if (Double.isNaN(slope)) {
                return distance / Math.tan(zenith.value - zenith.sign * bending * distance);
            }
            return slope * Math.cos(zenith.value - zenith.sign * bending * slope * Math.sin(zenith.value));
        }
    }

    /** An observation, turned to run with its leg. */
    private record Reading(ObservationType type, double value, double heightOffset, int sign) {
        static Reading of(ObservationData observation, int sign) {
            double value = observation.value();
            double offset = sign * observation.heightOffset();
            return switch (observation.type()) {
                case DISTANCE, SLOPE_DISTANCE -> new Reading(observation.type(), value, offset, sign);
                case ZENITH_ANGLE -> new Reading(observation.type(), Math.acos(sign * Math.cos(value)), offset, sign);
                case VECTOR_Z -> new Reading(ObservationType.HEIGHT_DIFFERENCE, sign * value, 0, sign);
                default -> new Reading(observation.type(), sign * value, 0, sign);
            };
        }
    }

    private final List<List<Leg>> byPoint;

    Legs(Selection selection) {
        long count = selection.pointCount();
        byPoint = Stream.<List<Leg>>generate(ArrayList::new).limit(count).toList();
        Map<Long, List<Reading>> readings = new LinkedHashMap<>();
        for (int index : selection.observations()) {
            ObservationData observation = selection.observation(index);
            if (!observation.type().isCoordinate()
                    && !observation.type().isHorizontalAngle()
                    && !observation.type().isGeocentric()) {
                int from = selection.topology().from(index);
                int to = selection.topology().to(index);
                readings.computeIfAbsent(Math.min(from, to) * count + Math.max(from, to), key -> new ArrayList<>(2))
                        .add(Reading.of(observation, from < to ? 1 : -1));
            }
        }
        double bending = selection.network().frame().isFlat()
                ? 0
                : (1 - selection.network().settings().refraction()) / (2 * Ellipsoid.GRS80.a());
        readings.forEach((key, ofLeg) -> {
            Leg leg = new Leg((int) (key / count), (int) (key % count), ofLeg, bending);
            byPoint.get(leg.from).add(leg);
            byPoint.get(leg.to).add(leg);
        });
    }

    List<Leg> at(int point) {
        return byPoint.get(point);
    }

    private static Reading median(List<Reading> readings, ObservationType type) {
        List<Reading> ofType = new ArrayList<>(1);
        for (Reading reading : readings) {
            if (reading.type == type) {
                ofType.add(reading);
            }
        }
        ofType.sort(Comparator.comparingDouble(Reading::value));
        return ofType.isEmpty() ? new Reading(type, Double.NaN, 0, 1) : ofType.get((ofType.size() - 1) / 2);
    }
}
