package org.heliotrope.solver.network.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.estimation.DesignMatrix;

/**
 * The generalised likelihood ratio test of further parameters in an adjusted net (Teunissen 2000, Testing Theory). With C their columns,
 * g = CᵀP v and M = CᵀP C − CᵀP A Q AᵀP C, they would change by −M⁻¹g, with the covariance M⁻¹, and vᵀP v would fall by gᵀM⁻¹g.
 */
final class LikelihoodRatio {
    /** A parameter of which the net and the other parameters take up all but this share cannot be estimated. */
    private static final double UNCHECKED = 1e-6;

    /** Hypotheses about one point share their columns, and each costs a solve. */
    private static final int REMEMBERED = 12;

    /**
     * @param steps with their amounts improved
     * @param gain by how much vᵀP v falls
     */
    record Outcome(List<Step> steps, double gain) {}

    /** The entries of a vector over the rows that are not zero. */
    private record Sparse(List<Integer> rows, List<Double> entries) {
        static Sparse of(double[] dense) {
            Sparse sparse = new Sparse(new ArrayList<>(), new ArrayList<>());
            for (int row = 0; row < dense.length; row++) {
                if (dense[row] != 0) {
                    sparse.rows.add(row);
                    sparse.entries.add(dense[row]);
                }
            }
            return sparse;
        }

        double times(double[] dense) {
            double sum = 0;
            for (int k = 0; k < rows.size(); k++) {
                sum += entries.get(k) * dense[rows.get(k)];
            }
            return sum;
        }
    }

    /**
     * @param weighted P c
     * @param unexplained c − A Q AᵀP c, the part that the net's unknowns cannot take up
     * @param whole cᵀP c
     */
    private record Column(Sparse weighted, double[] unexplained, double whole) {}

    private final Trial trial;
    private final DesignMatrix design;
    private final EquationContext context;
    private final double[] residuals;
    private final int[] rowOf;
    private final Map<Sparse, Column> recent = new LinkedHashMap<>();
    private final Map<Hypothesis.Parameter, Column> kept = new IdentityHashMap<>();

    /** @param standing the steps that every test will include */
    LikelihoodRatio(Trial trial, List<Step> standing) {
        this.trial = trial;
        design = trial.design();
        context = new EquationContext(trial.used(), trial.estimate());
        residuals = design.misclosures(trial.estimate());
        rowOf = new int[trial.used().network().observations().size()];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < design.rowCount(); row++) {
            rowOf[design.observation(row)] = row;
        }
        standing.forEach(
                step -> step.hypothesis().parameters().forEach(parameter -> kept.put(parameter, column(parameter))));
    }

    /** Estimates the parameters of some steps together. There is nothing if the net cannot tell one of them. */
    Optional<Outcome> test(List<Step> steps) {
        List<Column> columns = new ArrayList<>();
        for (Step step : steps) {
            step.hypothesis()
                    .parameters()
                    .forEach(parameter ->
                            columns.add(kept.containsKey(parameter) ? kept.get(parameter) : column(parameter)));
        }
        int size = columns.size();
        if (size == 0) {
            return Optional.of(new Outcome(steps, 0));
        }
        // Each column is scaled to a weight of 1, so that the test for a singular matrix does not depend on units.
        double[] scales = columns.stream()
                .mapToDouble(column -> 1 / Math.sqrt(column.whole))
                .toArray();
        if (!Arrays.stream(scales).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        RealMatrix stiffness = MatrixUtils.createRealMatrix(size, size);
        double[] gradient = new double[size];
        for (int i = 0; i < size; i++) {
            gradient[i] = scales[i] * columns.get(i).weighted.times(residuals);
            for (int j = 0; j <= i; j++) {
                stiffness.setEntry(
                        i, j, scales[i] * scales[j] * columns.get(i).weighted.times(columns.get(j).unexplained));
                stiffness.setEntry(j, i, stiffness.getEntry(i, j));
            }
        }
        try {
            return Optional.of(outcome(
                    steps,
                    new CholeskyDecomposition(stiffness, 1, UNCHECKED)
                            .getSolver()
                            .getInverse(),
                    gradient,
                    scales));
        } catch (NonPositiveDefiniteMatrixException unchecked) {
            return Optional.empty();
        }
    }

    /** Where the rest of the net fits worse than it should, the amounts are known that much worse. */
    private Outcome outcome(List<Step> steps, RealMatrix covariance, double[] gradient, double[] scales) {
        double[] changes = covariance.operate(gradient);
        double gain = MathArrays.linearCombination(changes, gradient);
        Statistics statistics = trial.statistics();
        double variance = Math.max(
                1, (statistics.sumOfSquares() - gain) / Math.max(1, statistics.degreesOfFreedom() - gradient.length));
        List<Step> improved = new ArrayList<>();
        int column = 0;
        for (Step step : steps) {
            List<Amount> amounts = new ArrayList<>();
            for (Amount before : step.amounts()) {
                double sigma = scales[column] * Math.sqrt(variance * covariance.getEntry(column, column));
                amounts.add(new Amount(before.value() - scales[column] * changes[column], sigma));
                column++;
            }
            improved.add(new Step(step.hypothesis(), amounts));
        }
        return new Outcome(improved, gain);
    }

    private Column column(Hypothesis.Parameter parameter) {
        double[] dense = new double[design.rowCount()];
        for (int index : parameter.observations()) {
            if (rowOf[index] >= 0) {
                context.misclosure(index);
                dense[rowOf[index]] = parameter.effect().on(context, index);
            }
        }
        Column column = recent.computeIfAbsent(Sparse.of(dense), entries -> {
            double[] weighted = design.weighted(dense);
            return new Column(
                    Sparse.of(weighted),
                    MathArrays.ebeSubtract(dense, trial.outcome().fitted(weighted)),
                    entries.times(weighted));
        });
        if (recent.size() > REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        return column;
    }
}
