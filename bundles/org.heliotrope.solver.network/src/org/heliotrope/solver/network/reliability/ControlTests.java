package org.heliotrope.solver.network.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.solver.GlobalTest;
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

    /** A direction in which the net resists with less than this share of the weight is not checked. */
    private static final double UNCHECKED = 1e-7;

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
        Optional<GlobalTest> global = statistics.globalTest();
        if (global.isEmpty()) {
            return;
        }
        boolean fitsBadly = global.get().ratio() > global.get().upper();
        if (design.unknowns().estimatedCount() > ALWAYS_TESTED && !fitsBadly) {
            return;
        }
        Map<Integer, Map<Integer, Double>> columns = columns(estimate);
        for (Part part : mostStrained(columns, weightedResiduals)) {
            List<double[]> own = new ArrayList<>();
            for (Axis axis : part.axes) {
                own.add(dense(columns.getOrDefault(Topology.component(part.point, axis), Map.of())));
            }
            test(part, own, weightedResiduals, outcome).ifPresent(tests::add);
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

    /** The position and the height of a point are tested apart. The strain on each is the size of its g. */
    private static List<Part> mostStrained(Map<Integer, Map<Integer, Double>> columns, double[] weightedResiduals) {
        Map<Part, Double> strains = new LinkedHashMap<>();
        for (Map.Entry<Integer, Map<Integer, Double>> column : columns.entrySet()) {
            int point = column.getKey() / 3;
            List<Axis> axes = new ArrayList<>(column.getKey() % 3 == 2 ? Selection.HEIGHT : Selection.PLAN);
            axes.removeIf(axis -> !columns.containsKey(Topology.component(point, axis)));
            double gradient = 0;
            for (Map.Entry<Integer, Double> entry : column.getValue().entrySet()) {
                gradient += entry.getValue() * weightedResiduals[entry.getKey()];
            }
            strains.merge(new Part(point, axes), Math.abs(gradient), Double::sum);
        }
        return strains.keySet().stream()
                .sorted(Comparator.comparing(part -> -strains.getOrDefault(part, 0.0)))
                .limit(MOST_TESTED)
                .toList();
    }

    private double[] dense(Map<Integer, Double> column) {
        double[] vector = new double[design.rowCount()];
        column.forEach((row, entry) -> vector[row] = entry);
        return vector;
    }

    /** M is inverted through its eigenvectors, since the net may check a point in one direction only. */
    private Optional<Test> test(
            Part part, List<double[]> columns, double[] weightedResiduals, Iteration.Outcome outcome) {
        int size = columns.size();
        RealMatrix stiffness = MatrixUtils.createRealMatrix(size, size);
        RealVector gradient = new ArrayRealVector(size);
        List<double[]> weighted = columns.stream().map(design::weighted).toList();
        double whole = 0;
        for (int j = 0; j < size; j++) {
            double[] unexplained = MathArrays.ebeSubtract(columns.get(j), outcome.fitted(weighted.get(j)));
            for (int i = 0; i <= j; i++) {
                stiffness.setEntry(i, j, dot(weighted.get(i), unexplained));
                stiffness.setEntry(j, i, stiffness.getEntry(i, j));
            }
            gradient.setEntry(j, dot(weightedResiduals, columns.get(j)));
            whole += dot(weighted.get(j), columns.get(j));
        }
        EigenDecomposition modes = new EigenDecomposition(stiffness);
        RealVector shift = new ArrayRealVector(size);
        int checked = 0;
        for (int k = 0; k < size; k++) {
            if (modes.getRealEigenvalue(k) > UNCHECKED * whole) {
                RealVector mode = modes.getEigenvector(k);
                shift = shift.subtract(mode.mapMultiply(mode.dotProduct(gradient) / modes.getRealEigenvalue(k)));
                checked++;
            }
        }
        double gain = -shift.dotProduct(gradient);
        return checked == 0
                ? Optional.empty()
                : Optional.of(new Test(part.point, part.axes, shift.toArray(), gain, fails(gain, checked)));
    }

    /** Against χ² with one or two degrees of freedom, times the variance of unit weight that would be left if that is above 1. */
    private boolean fails(double gain, int checked) {
        double rest =
                Math.max(1, (statistics.sumOfSquares() - gain) / Math.max(1, statistics.degreesOfFreedom() - checked));
        double critical = checked == 1 ? Math.pow(statistics.criticalW(), 2) : -2 * Math.log(statistics.significance());
        return gain > rest * critical;
    }

    private static double dot(double[] a, double[] b) {
        return new ArrayRealVector(a, false).dotProduct(new ArrayRealVector(b, false));
    }
}
