package org.heliotrope.epochs.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliotrope.epochs.congruence.Group;
import org.heliotrope.epochs.numbers.Motion;
import org.heliotrope.epochs.numbers.Outcome;
import org.heliotrope.epochs.numbers.Shift;
import org.heliotrope.epochs.numbers.Tests;
import org.heliotrope.epochs.numbers.Vectors;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.solver.Progress;

/** Fits the {@link GroupMotion} of some points. */
final class GroupFit {
    /** A turn, tilt or strain is not estimated if its levers are less than this share of the group's radius, as across a straight row. */
    private static final double LEAST_LEVER = 0.05;

    private final CommonPoints common;
    private final int[] points;
    private final double[] arms;
    private final double azimuth;

    GroupFit(CommonPoints common, int[] points) {
        this.common = common;
        this.points = points;
        arms = Motion.arms(Arrays.stream(points)
                .mapToObj(point -> common.earlier.site(common.names.get(point)))
                .flatMapToDouble(Arrays::stream)
                .toArray());
        double[] moments = new double[3];
        for (int i = 0; i < arms.length; i += 3) {
            Vectors.addTo(
                    moments, new double[] {arms[i] * arms[i], arms[i] * arms[i + 1], arms[i + 1] * arms[i + 1]}, 1);
        }
        azimuth = Ellipse.of(Axes.NE, moments[0], moments[1], moments[2]).azimuth();
    }

    GroupMotion fit(double[] displacements, Covariance covariance, Tests tests, Progress progress) {
        Map<GroupMotion.Quantity, double[]> all = columns();
        Map<GroupMotion.Quantity, double[]> rigid = new EnumMap<>(all);
        rigid.keySet().removeIf(GroupMotion.Quantity::isStrain);
        Map<GroupMotion.Quantity, double[]> estimators = estimators(all);
        estimators.putAll(estimators(rigid));
        List<GroupMotion.Estimate> estimates = new ArrayList<>();
        Map<GroupMotion.Quantity, Double> values = new EnumMap<>(GroupMotion.Quantity.class);
        for (Map.Entry<GroupMotion.Quantity, double[]> estimator : estimators.entrySet()) {
            double value = Vectors.dot(estimator.getValue(), displacements);
            double variance = Math.max(0, Vectors.dot(estimator.getValue(), covariance.times(estimator.getValue())));
            // The datum holds some quantities of its own points at zero, and leaves them only rounding.
            boolean isHeld = variance < 1e-16 * Math.pow(Vectors.length(estimator.getValue()), 2);
            estimates.add(new GroupMotion.Estimate(
                    estimator.getKey(),
                    value,
                    Math.sqrt(variance),
                    tests.of(value * value / variance, isHeld ? 0 : 1)));
            values.put(estimator.getKey(), value);
        }
        Outcome shape = Outcome.NONE;
        if (points.length <= Stability.MOST_POINTS) {
            Group whole =
                    Group.whole(common.among(points, displacements, covariance, List.copyOf(rigid.values()), progress));
            shape = tests.of(whole.squares(), whole.degrees());
        }
        boolean hasExtent = all.keySet().stream().anyMatch(quantity -> !quantity.isShift());
        return new GroupMotion(
                common.namesOf(points), hasExtent ? azimuth : Double.NaN, estimates, shape, principal(values));
    }

    /** By Mohr's circle. */
    private Optional<GroupMotion.Principal> principal(Map<GroupMotion.Quantity, Double> values) {
        double along = values.getOrDefault(GroupMotion.Quantity.STRAIN_ALONG, Double.NaN);
        double across = values.getOrDefault(GroupMotion.Quantity.STRAIN_ACROSS, Double.NaN);
        double shear = values.getOrDefault(GroupMotion.Quantity.SHEAR, Double.NaN);
        if (Double.isNaN(along + across + shear)) {
            return Optional.empty();
        }
        double radius = Math.hypot((along - across) / 2, shear);
        double direction = Angles.positive(2 * azimuth + Math.atan2(2 * shear, along - across)) / 2;
        return Optional.of(
                new GroupMotion.Principal((along + across) / 2 + radius, (along + across) / 2 - radius, direction));
    }

    /** The displacements for one of each quantity that the group's shape can tell from those before it. */
    private Map<GroupMotion.Quantity, double[]> columns() {
        Map<GroupMotion.Quantity, double[]> columns = new EnumMap<>(GroupMotion.Quantity.class);
        for (GroupMotion.Quantity quantity : GroupMotion.Quantity.values()) {
            double[] column = new double[common.places.length];
            for (int k = 0; k < points.length; k++) {
                double[] shift = shiftAt(quantity, Vectors.ofPoint(arms, k));
                for (int i : common.coordinatesOf(new int[] {points[k]})) {
                    column[i] = shift[i % 3];
                }
            }
            double lever = Vectors.length(
                    Vectors.outside(column, Vectors.basisOf(List.copyOf(columns.values()), Datum.DEPENDENT)));
            if (lever > (quantity.isShift() ? 0 : LEAST_LEVER * Vectors.length(arms))) {
                columns.put(quantity, column);
            }
        }
        return columns;
    }

    private double[] shiftAt(GroupMotion.Quantity quantity, double[] arm) {
        double cosine = Math.cos(azimuth);
        double sine = Math.sin(azimuth);
        double along = cosine * arm[0] + sine * arm[1];
        double across = cosine * arm[1] - sine * arm[0];
        double[] own = switch (quantity) {
            case NORTH -> new double[] {cosine, -sine, 0};
            case EAST -> new double[] {sine, cosine, 0};
            case UP -> Shift.UP;
            case TURN -> Motion.TURN.at(along, across, arm[2]);
            case TILT_ALONG -> Motion.TILT_NORTH.at(along, across, arm[2]);
            case TILT_ACROSS -> Motion.TILT_EAST.at(along, across, arm[2]);
            case STRAIN_ALONG -> new double[] {along, 0, 0};
            case STRAIN_ACROSS -> new double[] {0, across, 0};
            case SHEAR -> new double[] {across, along, 0};
        };
        return new double[] {cosine * own[0] - sine * own[1], sine * own[0] + cosine * own[1], own[2]};
    }

    /** The rows of (AᵀA)⁻¹Aᵀ. Each is its column less all that the other columns explain, over the square of that. */
    private static Map<GroupMotion.Quantity, double[]> estimators(Map<GroupMotion.Quantity, double[]> columns) {
        Map<GroupMotion.Quantity, double[]> estimators = new EnumMap<>(GroupMotion.Quantity.class);
        for (Map.Entry<GroupMotion.Quantity, double[]> column : columns.entrySet()) {
            List<double[]> others = new ArrayList<>(columns.values());
            others.remove(column.getValue());
            double[] own = Vectors.outside(column.getValue(), Vectors.basisOf(others, Datum.DEPENDENT));
            estimators.put(column.getKey(), Vectors.scaled(own, 1 / Vectors.dot(own, own)));
        }
        return estimators;
    }
}
