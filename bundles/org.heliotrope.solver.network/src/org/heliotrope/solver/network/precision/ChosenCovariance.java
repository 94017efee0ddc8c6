package org.heliotrope.solver.network.precision;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.model.Axis;
import org.heliotrope.model.access.PlainNames;
import org.heliotrope.model.snapshot.BandMatrix;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.PointCovariance;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.network.equations.Site;
import org.heliotrope.solver.network.reliability.Evaluation;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.text.Code;

/** The covariances between any points. Those that no observation couples are not in the selected inverse, so each coordinate costs a solve. */
public record ChosenCovariance(Evaluation evaluation, Progress progress) {
    private static final int MOST_POINTS = 1000;

    /** Spends the cofactors. */
    public Result of(String chosen) {
        Result.Builder result = Result.builder(evaluation.design.selection().network());
        Selection selection = evaluation.design.selection();
        Snapshot network = selection.network();
        List<Integer> points = chosen.strip().equals("*")
                ? IntStream.range(0, selection.pointCount())
                        .filter(point -> Selection.AXES.stream().anyMatch(axis -> selection.isUnknown(point, axis)))
                        .boxed()
                        .toList()
                : PlainNames.split(chosen).stream()
                        .distinct()
                        .map(network::indexOf)
                        .toList();
        if (points.size() > MOST_POINTS
                || points.stream()
                        .anyMatch(point -> point < 0
                                || Selection.AXES.stream().noneMatch(axis -> selection.takesPart(point, axis)))) {
            result.finding(Code.COVARIANCE_NOT_GIVEN.warning(chosen, MOST_POINTS));
            return result.build();
        }
        List<String> labels = new ArrayList<>();
        List<Map<Integer, Double>> rows = new ArrayList<>();
        for (int point : points) {
            boolean onEarth = network.frame().earth().isPresent() && selection.hasPosition(point);
            RealMatrix shifts = onEarth
                    ? new Site(network, point, evaluation.estimate.place(point)).localShifts()
                    : MatrixUtils.createRealIdentityMatrix(3);
            for (Axis along : Selection.AXES.stream()
                    .filter(axis -> selection.takesPart(point, axis))
                    .toList()) {
                labels.add(selection.point(point).name() + " "
                        + (onEarth ? List.of("north", "east", "up").get(along.ordinal()) : along.getName()));
                rows.add(Selection.AXES.stream()
                        .filter(axis -> selection.isUnknown(point, axis))
                        .collect(Collectors.toMap(
                                axis -> evaluation.design.unknowns().of(point, axis),
                                axis -> shifts.getEntry(along.ordinal(), axis.ordinal()))));
            }
        }
        if (!rows.isEmpty()) {
            result.covariance(new PointCovariance(labels, matrix(rows)));
        }
        return result.build();
    }

    /** @param rows each a function of the unknowns, by its coefficients */
    BandMatrix matrix(List<Map<Integer, Double>> rows) {
        UnaryOperator<double[]> cofactors = evaluation.outcome.fullCofactors();
        double variance = Math.pow(evaluation.statistics.precisionScale(), 2);
        double[][] matrix = rows.stream()
                .map(row -> {
                    progress.checkCancelled();
                    double[] dense = new double[evaluation.design.unknowns().count()];
                    row.forEach((unknown, factor) -> dense[unknown] = factor);
                    double[] response = cofactors.apply(dense);
                    return rows.stream()
                            .mapToDouble(other -> variance
                                    * other.entrySet().stream()
                                            .mapToDouble(entry -> entry.getValue() * response[entry.getKey()])
                                            .sum())
                            .toArray();
                })
                .toArray(double[][]::new);
        return BandMatrix.of(rows.size(), rows.size() - 1, (i, j) -> matrix[i][j]);
    }
}
