package org.heliotrope.solver.network.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.estimation.DesignMatrix;
import org.heliotrope.solver.network.estimation.Iteration;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/**
 * Tests whether a fixed point has moved. With C the derivatives by its coordinates, g = CᵀP v and M = CᵀP C − CᵀP A Q AᵀP C, it would
 * shift by −M⁻¹g if it were free, and vᵀP v would fall by gᵀM⁻¹g.
 */
public final class ControlTests {
    /** Each coordinate costs a solve. */
    private static final int MOST_TESTED = 40;

    /** A net with more unknowns has its control tested only if it fails the global test. */
    private static final int ALWAYS_TESTED = 5000;

    /** @param gain by how much vᵀP v would fall */
    public record Test(int point, List<Axis> axes, double[] shift, double gain, boolean failed) {}

    private record Part(int point, List<Axis> axes) {}

    private final List<Test> tests = new ArrayList<>();
    private final DesignMatrix design;
    private final Statistics statistics;

    ControlTests(
            DesignMatrix design,
            Estimate estimate,
            Iteration.Outcome outcome,
            double[] weightedResiduals,
            Statistics statistics) {
        this.design = design;
        this.statistics = statistics;
        if (statistics
                .globalTest()
                .filter(test -> design.unknowns().estimatedCount() <= ALWAYS_TESTED || test.ratio() > test.upper())
                .isEmpty()) {
            return;
        }
        Map<Integer, Map<Integer, Double>> columns = columns(estimate);
        ToDoubleFunction<Integer> gradient = component -> columns.getOrDefault(component, Map.of()).entrySet().stream()
                .mapToDouble(entry -> entry.getValue() * weightedResiduals[entry.getKey()])
                .sum();
        List<Part> parts = columns.keySet().stream()
                .map(component -> new Part(
                        component / 3,
                        (component % 3 == 2 ? Selection.HEIGHT : Selection.PLAN)
                                .stream()
                                        .filter(axis -> columns.containsKey(Topology.component(component / 3, axis)))
                                        .toList()))
                .distinct()
                .sorted(Comparator.comparingDouble(part -> -part.axes.stream()
                        .mapToDouble(axis -> Math.abs(gradient.applyAsDouble(Topology.component(part.point, axis))))
                        .sum()))
                .limit(MOST_TESTED)
                .toList();
        for (Part part : parts) {
            List<RealVector> own = part.axes.stream()
                    .map(axis -> dense(columns.getOrDefault(Topology.component(part.point, axis), Map.of())))
                    .toList();
            test(part, own, new ArrayRealVector(weightedResiduals, false), outcome)
                    .ifPresent(tests::add);
        }
        tests.sort(Comparator.comparingDouble(test -> -test.gain));
    }

    /** The largest gain first. */
    public List<Test> all() {
        return tests;
    }

    /** The point whose freeing would explain the misfit at least about as well as an error in the worst observation. */
    public Optional<Test> culprit(double worstW) {
        return tests.stream()
                .filter(Test::failed)
                .findFirst()
                .filter(test -> test.gain > worstW * worstW - Reliability.TIE);
    }

    /** By fixed component, and within it by row. */
    private Map<Integer, Map<Integer, Double>> columns(Estimate estimate) {
        Selection selection = design.selection();
        EquationContext context = new EquationContext(selection, estimate);
        Map<Integer, Map<Integer, Double>> columns = new TreeMap<>();
        for (int row = 0; row < design.rowCount(); row++) {
            int index = design.observation(row);
            for (int end = 0; end < Topology.ENDS && selection.topology().end(index, end) >= 0; end++) {
                int point = selection.topology().end(index, end);
                for (Axis axis : Selection.AXES) {
                    if (selection.point(point).role(axis) == Role.FIXED
                            && selection.observation(index).dependsOn(axis)) {
                        context.misclosure(index);
                        columns.computeIfAbsent(Topology.component(point, axis), any -> new TreeMap<>())
                                .merge(row, context.partial(end, axis), Double::sum);
                    }
                }
            }
        }
        return columns;
    }

    private RealVector dense(Map<Integer, Double> column) {
        RealVector vector = new ArrayRealVector(design.rowCount());
        column.forEach(vector::setEntry);
        return vector;
    }

    private Optional<Test> test(
            Part part, List<RealVector> columns, RealVector weightedResiduals, Iteration.Outcome outcome) {
        int size = columns.size();
        List<RealVector> weighted = columns.stream()
                .<RealVector>map(column -> new ArrayRealVector(design.weighted(column.toArray()), false))
                .toList();
        List<RealVector> unexplained = IntStream.range(0, size)
                .mapToObj(i -> columns.get(i)
                        .subtract(new ArrayRealVector(
                                outcome.fitted(weighted.get(i).toArray()), false)))
                .toList();
        double[][] stiffness = IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToDouble(j -> weighted.get(Math.min(i, j)).dotProduct(unexplained.get(Math.max(i, j))))
                        .toArray())
                .toArray(double[][]::new);
        double whole = IntStream.range(0, size)
                .mapToDouble(i -> weighted.get(i).dotProduct(columns.get(i)))
                .sum();
        RealVector gradient = new ArrayRealVector(
                columns.stream().mapToDouble(weightedResiduals::dotProduct).toArray());
        EigenDecomposition modes = new EigenDecomposition(MatrixUtils.createRealMatrix(stiffness));
        int[] checked = IntStream.range(0, size)
                .filter(k -> modes.getRealEigenvalue(k) > 1e-7 * whole)
                .toArray();
        if (checked.length == 0) {
            return Optional.empty();
        }
        RealVector shift = Arrays.stream(checked)
                .mapToObj(k -> modes.getEigenvector(k)
                        .mapMultiply(-modes.getEigenvector(k).dotProduct(gradient) / modes.getRealEigenvalue(k)))
                .reduce(RealVector::add)
                .orElseThrow();
        double gain = -shift.dotProduct(gradient);
        double rest = Math.max(
                1, (statistics.sumOfSquares() - gain) / Math.max(1, statistics.degreesOfFreedom() - checked.length));
        return Optional.of(new Test(
                part.point,
                part.axes,
                shift.toArray(),
                gain,
                gain
                        > rest
                                * (checked.length == 1
                                        ? Math.pow(statistics.criticalW(), 2)
                                        : -2 * Math.log(statistics.significance()))));
    }
}
