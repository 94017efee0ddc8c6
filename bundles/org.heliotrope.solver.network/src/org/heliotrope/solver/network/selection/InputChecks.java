package org.heliotrope.solver.network.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Surface;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.text.FindingCode;
import org.heliotrope.model.text.Findings;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.text.Code;

/** Finds the faults in a network that no adjustment can work around. */
public final class InputChecks {
    /** Beyond these, squares and products overflow or lose every digit. */
    private static final double LARGEST_VALUE = 1e12;

    private static final double SMALLEST_SIGMA = 1e-15;

    /** If the known heights differ by fewer metres, those of their neighbours are safe to assume. */
    private static final double LEVEL_GROUND = 20;

    private InputChecks() {}

    /** On the earth, an error of 6.4 m in the height of a ground distance changes it by a millionth. */
    public static Optional<Finding> assumedHeights(Selection selection) {
        if (selection.network().frame().earth().isEmpty()) {
            return Optional.empty();
        }
        List<String> names = endsWithoutHeight(selection);
        if (names.isEmpty()) {
            return Optional.empty();
        }
        double height = selection.network().frame().referenceHeight();
        DoubleSummaryStatistics given = selection.network().points().stream()
                .mapToDouble(point -> point.coordinates().z())
                .filter(Double::isFinite)
                .summaryStatistics();
        if (height == 0 && given.getCount() > 0) {
            boolean isLevel = given.getCount() > 1 && given.getMax() - given.getMin() < LEVEL_GROUND;
            return Optional.of(Code.HEIGHT_ASSUMED
                    .worded("neighbours")
                    .finding(isLevel ? Severity.INFO : Severity.WARNING, names)
                    .aboutPoints(names));
        }
        return Optional.of(Code.HEIGHT_ASSUMED
                .finding(height == 0 ? Severity.WARNING : Severity.INFO, names, Decimals.exact(height))
                .aboutPoints(names));
    }

    /** The ends of ground distances whose heights are neither adjusted nor given. */
    private static List<String> endsWithoutHeight(Selection selection) {
        Set<String> ends = new LinkedHashSet<>();
        for (int index : selection.observations()) {
            ObservationData given = selection.observation(index);
            if (given.type() == ObservationType.DISTANCE && given.surface() == Surface.GROUND) {
                ends.addAll(given.points());
            }
        }
        List<String> names = new ArrayList<>();
        for (String name : ends) {
            int point = selection.network().indexOf(name);
            if (!selection.takesPart(point, Axis.Z)
                    && Double.isNaN(selection.point(point).coordinates().z())) {
                names.add(name);
            }
        }
        return names;
    }

    /** The errors, if there are any. */
    public static Result of(Selection selection) {
        Result.Builder result = Result.builder(selection.network());
        errors(selection).forEach(error -> result.finding(Remedies.attach(selection.network(), error)));
        return result.build();
    }

    private static List<Finding> errors(Selection selection) {
        List<Finding> errors = new ArrayList<>();
        checkPoints(
                selection,
                Code.POINT_DUPLICATE,
                p -> selection.network().indexOf(selection.point(p).name()) != p,
                errors);
        checkPoints(
                selection,
                Code.VALUE_OUT_OF_RANGE.worded("point"),
                p -> Selection.AXES.stream()
                        .anyMatch(axis ->
                                Math.abs(selection.point(p).coordinates().get(axis)) > LARGEST_VALUE),
                errors);
        checkObservations(selection, Code.SIGMA_MISSING, o -> Double.isNaN(o.sigma()), errors);
        checkObservations(selection, Code.SIGMA_NOT_POSITIVE, o -> o.sigma() < SMALLEST_SIGMA, errors);
        checkObservations(
                selection,
                Code.VALUE_OUT_OF_RANGE.worded("observation"),
                o -> Math.abs(o.value()) > LARGEST_VALUE
                        || Math.abs(o.heightOffset()) > LARGEST_VALUE
                        || o.sigma() > LARGEST_VALUE,
                errors);
        checkObservations(
                selection,
                Code.DISTANCE_NOT_POSITIVE,
                o -> (o.type() == ObservationType.DISTANCE || o.type() == ObservationType.SLOPE_DISTANCE)
                        && o.value() <= 0,
                errors);
        checkObservations(
                selection,
                Code.ZENITH_OUT_OF_RANGE,
                o -> o.type() == ObservationType.ZENITH_ANGLE && (o.value() < 0 || o.value() > Angles.TURN),
                errors);
        if (errors.isEmpty() && selection.observations().length == 0) {
            errors.add(
                    selection.network().observations().isEmpty()
                            ? Code.NO_OBSERVATIONS.error()
                            : Code.NOTHING_USABLE.error());
        }
        return errors;
    }

    private static void checkPoints(
            Selection selection, FindingCode wording, IntPredicate faulty, List<Finding> errors) {
        List<PointData> points = IntStream.range(0, selection.pointCount())
                .filter(faulty)
                .mapToObj(selection::point)
                .toList();
        if (!points.isEmpty()) {
            List<String> names = points.stream().map(PointData::name).distinct().toList();
            errors.add(wording.error(names).aboutPoints(names).at(points.get(0).origin()));
        }
    }

    private static void checkObservations(
            Selection selection, FindingCode wording, Predicate<ObservationData> faulty, List<Finding> errors) {
        List<Integer> indices = Arrays.stream(selection.observations())
                .filter(i -> faulty.test(selection.observation(i)))
                .boxed()
                .toList();
        if (!indices.isEmpty()) {
            errors.add(Findings.about(wording, selection.network(), indices, Severity.ERROR));
        }
    }
}
