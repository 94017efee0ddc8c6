package org.heliotrope.solver.network.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.algebra.Cholesky;
import org.heliotrope.algebra.SparsityPattern;
import org.heliotrope.algebra.Structure;
import org.heliotrope.algebra.SymmetricMatrix;
import org.heliotrope.model.Axis;
import org.heliotrope.model.reduction.Errors;
import org.heliotrope.model.reduction.Placement;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.equations.EquationContext;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/**
 * The errors that the means of a set-up share: the centring of instrument and targets, and what incomplete rounds leave in common.
 * Their covariance is C = D + U Uᵀ with D diagonal, and is never formed. Each column of U is one more unknown of the normal equations,
 * with a prior of 0 ± 1, and eliminating those gives exactly AᵀC⁻¹A. So a set-up costs time and memory in proportion to its sights.
 */
final class SharedErrors {
    private static final int COMMON = -1;

    private final Selection selection;
    private final int[] observations;

    /** By row; null for one that shares nothing. */
    private final @Nullable Errors[] errors;

    /** For each placing the unknown of its x, y and z, or −1. One without an entry acts on each of its rows alone, and goes into D. */
    private final Map<Placement, int[]> placed = new IdentityHashMap<>();

    private final Map<Integer, Integer> commons = new HashMap<>();
    private final List<Integer> nodeSizes = new ArrayList<>();
    private int count;

    /** U by rows. A source is 3·end + axis, or {@link #COMMON}. */
    private final int[] rowStart;

    private int[] columns = new int[0];
    private byte[] sources = new byte[0];
    private final double[] coefficients;

    /** The diagonal of D, and that of C. */
    private final double[] alone;

    private final double[] whole;

    private @Nullable SymmetricMatrix capacitance;
    private @Nullable Cholesky factor;

    SharedErrors(Selection selection, int[] observations) {
        this.selection = selection;
        this.observations = observations;
        Reduction reduction = Reduction.of(selection.network());
        int rows = reduction.setups().isEmpty() ? 0 : observations.length;
        errors = new @Nullable Errors[rows];
        alone = new double[rows];
        whole = new double[rows];
        rowStart = new int[rows + 1];
        for (int row = 0; row < rows; row++) {
            errors[row] = reduction.errors(observations[row]).orElse(null);
            whole[row] = Math.pow(selection.observation(observations[row]).sigma(), 2);
            alone[row] = whole[row];
        }
        numberPlacements();
        for (int row = 0; row < rows; row++) {
            layOut(row);
        }
        coefficients = new double[rowStart[rows]];
    }

    boolean isEmpty() {
        return errors.length == 0;
    }

    boolean concerns(int row) {
        return row < errors.length && errors[row] != null;
    }

    /** The unknowns in the order of their numbers, in runs that belong together. */
    List<Integer> nodeSizes() {
        return nodeSizes;
    }

    int width(int row) {
        return isEmpty() ? 0 : rowStart[row + 1] - rowStart[row];
    }

    int column(int row, int entry) {
        return columns[rowStart[row] + entry];
    }

    double coefficient(int row, int entry) {
        return coefficients[rowStart[row] + entry];
    }

    /** A row's variance in D, before any reweighting. */
    double ownVariance(int row) {
        return alone[row];
    }

    double wholeVariance(int row) {
        return whole[row];
    }

    /** A placing shifts a sight as its point would, so its effect is the derivative at which the context stands. */
    void follow(EquationContext context, int row, Reweighting reweighting) {
        Errors own = errors[row];
        if (own == null) {
            return;
        }
        ObservationType type = selection.observation(observations[row]).type();
        double scale = reweighting.scale(observations[row]);
        alone[row] = own.own() * own.own();
        whole[row] = alone[row];
        for (int end = 0; end < own.placements().size(); end++) {
            Placement placement = own.placements().get(end);
            double variance = 0;
            for (Axis axis : type.isSpatial() ? Selection.AXES : Selection.PLAN) {
                variance += Math.pow(sigma(placement, axis) * context.partial(end, axis), 2);
            }
            whole[row] += variance;
            alone[row] += placed.containsKey(placement) ? 0 : variance;
        }
        int common = 0;
        for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
            if (sources[k] == COMMON) {
                double loading = own.loadings()[common++];
                coefficients[k] = scale * loading;
                // Between directions these depend on which one they are counted from.
                whole[row] += type == ObservationType.DIRECTION ? 0 : loading * loading;
            } else {
                Axis axis = Selection.AXES.get(sources[k] % 3);
                coefficients[k] = scale
                        * sigma(own.placements().get(sources[k] / 3), axis)
                        * context.partial(sources[k] / 3, axis);
            }
        }
    }

    /** Factors K = I + UᵀD⁻¹U for the present coefficients. */
    void factor(IntToDoubleFunction weights) {
        if (count == 0) {
            return;
        }
        SymmetricMatrix matrix =
                capacitance == null ? new SymmetricMatrix(structure()) : Objects.requireNonNull(capacitance);
        capacitance = matrix;
        matrix.clear();
        for (int row = 0; row < errors.length; row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                double weighted = weights.applyAsDouble(row) * coefficients[k];
                for (int l = rowStart[row]; weighted != 0 && l <= k; l++) {
                    matrix.add(columns[k], columns[l], weighted * coefficients[l]);
                }
            }
        }
        double[] scales = new double[count];
        for (int unknown = 0; unknown < count; unknown++) {
            matrix.add(unknown, unknown, 1);
            scales[unknown] = matrix.get(unknown, unknown);
        }
        factor = Cholesky.of(matrix, scales, () -> {});
    }

    /** Turns D⁻¹v into C⁻¹v = D⁻¹v − D⁻¹U K⁻¹UᵀD⁻¹v (Woodbury's identity). */
    void decorrelate(double[] weighted, IntToDoubleFunction weights) {
        Cholesky present = factor;
        if (present == null) {
            return;
        }
        double[] load = new double[count];
        for (int row = 0; row < errors.length; row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                load[columns[k]] += coefficients[k] * weighted[row];
            }
        }
        double[] shifts = present.solve(load);
        for (int row = 0; row < errors.length; row++) {
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                weighted[row] -= weights.applyAsDouble(row) * coefficients[k] * shifts[columns[k]];
            }
        }
    }

    private void numberPlacements() {
        Map<Placement, Use> uses = new LinkedHashMap<>();
        for (int row = 0; row < errors.length; row++) {
            Errors own = errors[row];
            for (int end = 0; own != null && end < own.placements().size(); end++) {
                uses.computeIfAbsent(own.placements().get(end), any -> new Use())
                        .add(selection.observation(observations[row]).type(), end);
            }
        }
        uses.forEach((placement, use) -> {
            if (use.correlates(placement)) {
                int first = count;
                int[] unknowns = new int[3];
                for (Axis axis : Selection.AXES) {
                    boolean acts = sigma(placement, axis) > 0 && (axis != Axis.Z || use.isSpatial());
                    unknowns[axis.ordinal()] = acts ? count++ : -1;
                }
                if (count > first) {
                    placed.put(placement, unknowns);
                    nodeSizes.add(count - first);
                }
            }
        });
    }

    private void layOut(int row) {
        rowStart[row + 1] = rowStart[row];
        Errors own = errors[row];
        if (own == null) {
            return;
        }
        boolean isSpatial = selection.observation(observations[row]).type().isSpatial();
        for (int end = 0; end < own.placements().size(); end++) {
            int[] unknowns = placed.get(own.placements().get(end));
            for (int axis = 0; unknowns != null && axis < (isSpatial ? 3 : 2); axis++) {
                if (unknowns[axis] >= 0) {
                    append(row, unknowns[axis], 3 * end + axis);
                }
            }
        }
        int size = own.loadings().length;
        if (size > 0 && commons.putIfAbsent(own.firstCommon(), count) == null) {
            count += size;
            nodeSizes.add(size);
        }
        for (int k = 0; k < size; k++) {
            append(row, commons.getOrDefault(own.firstCommon(), 0) + k, COMMON);
        }
    }

    private void append(int row, int column, int source) {
        int at = rowStart[row + 1]++;
        if (at == columns.length) {
            columns = Arrays.copyOf(columns, 2 * at + 16);
            sources = Arrays.copyOf(sources, columns.length);
        }
        columns[at] = column;
        sources[at] = (byte) source;
    }

    private Structure structure() {
        int[] nodeOf = new int[count];
        int first = 0;
        for (int node = 0; node < nodeSizes.size(); node++) {
            Arrays.fill(nodeOf, first, first + nodeSizes.get(node), node);
            first += nodeSizes.get(node);
        }
        SparsityPattern pattern = new SparsityPattern(
                nodeSizes.stream().mapToInt(Integer::intValue).toArray());
        int[] nodes = new int[Topology.ENDS + 1];
        for (int row = 0; row < errors.length; row++) {
            int found = 0;
            for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
                if (found == 0 || nodes[found - 1] != nodeOf[columns[k]]) {
                    nodes[found++] = nodeOf[columns[k]];
                }
            }
            pattern.couple(nodes, found);
        }
        return pattern.analyse();
    }

    private static double sigma(Placement placement, Axis axis) {
        return axis == Axis.Z ? placement.vertical : placement.horizontal;
    }

    /** The observations that one placing acts on. */
    private static final class Use {
        private int across;
        private int horizontal;
        private int slope;
        private int zenith;
        private boolean isTargetOnly = true;

        void add(ObservationType type, int end) {
            across += type.isHorizontalAngle() ? 1 : 0;
            horizontal += type == ObservationType.DISTANCE ? 1 : 0;
            slope += type == ObservationType.SLOPE_DISTANCE ? 1 : 0;
            zenith += type == ObservationType.ZENITH_ANGLE ? 1 : 0;
            isTargetOnly &= end > 0;
        }

        boolean isSpatial() {
            return slope + zenith > 0;
        }

        /** The direction, zenith angle and slope distance to a target are at right angles, so an error that is alike in all axes does not correlate them. */
        boolean correlates(Placement placement) {
            boolean isOneSight =
                    isTargetOnly && across <= 1 && slope <= 1 && zenith <= 1 && horizontal <= (isSpatial() ? 0 : 1);
            return !isOneSight || slope + zenith == 2 && placement.horizontal != placement.vertical;
        }
    }
}
