package org.heliotrope.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The supernodal factor L Lᵀ of a positive semi-definite matrix N. An unknown that depends on earlier ones is
 * <em>pinned</em>: its scale is added to its diagonal. The pinned matrix is regular, and its inverse is a generalised
 * inverse of N.
 *
 * <p>Pivot j equals zᵀNz for the vector z that is 1 at j and zero beyond it. Its rounding error grows with zᵀDz, D
 * being the scales, and in a large free net that is a million times the diagonal entry. So a pivot is judged against
 * zᵀDz, which random right-hand sides estimate as they are substituted along with the factorisation.
 */
public final class Cholesky {
    /** Below this Rayleigh quotient, rounding would leave a cofactor fewer than three correct digits. */
    public static final double SINGULAR = 1e-13;

    private static final int PROBES = 4;

    private final SymmetricMatrix matrix;
    private final Structure structure;
    private final List<Integer> pinned = new ArrayList<>();

    private Cholesky(SymmetricMatrix matrix) {
        this.matrix = matrix;
        structure = matrix.structure;
    }

    /**
     * Factors a matrix in place.
     *
     * @param scales for each unknown a positive number no smaller than its diagonal entry
     * @param checkpoint called often; it may throw to cancel the work
     */
    public static Cholesky of(SymmetricMatrix matrix, double[] scales, Runnable checkpoint) {
        Cholesky cholesky = new Cholesky(matrix);
        cholesky.factor(scales, checkpoint);
        return cholesky;
    }

    /** The pinned unknowns, one for each dimension of the null space. */
    public List<Integer> pinned() {
        return List.copyOf(pinned);
    }

    public double[] solve(double[] rightHandSide) {
        double[] x = new double[structure.size()];
        Arrays.setAll(x, column -> rightHandSide[structure.unknownOf[column]]);
        for (int s = 0; s < matrix.panels.length; s++) {
            double[] panel = matrix.panels[s];
            int first = structure.first[s];
            int width = structure.width(s);
            for (int j = 0; j < width; j++) {
                x[first + j] = (x[first + j] - DenseKernel.dot(panel, j * width, x, first, j)) / panel[j * width + j];
            }
            substituteBelow(s, x);
        }
        substituteBack(matrix.panels.length - 1, 0, x, 0);
        double[] solution = new double[x.length];
        Arrays.setAll(solution, unknown -> x[structure.columnOf[unknown]]);
        return solution;
    }

    /** The null vector that is 1 at a pinned unknown. It lies within that unknown's subtree, so a local one is cheap. */
    public SparseVector nullVector(int pinnedUnknown) {
        int column = structure.columnOf[pinnedUnknown];
        int top = structure.supernodeOf[column];
        int from = structure.first[structure.firstDescendant[top]];
        int to = structure.first[top + 1];
        double[] values = new double[to - from];
        values[column - from] = matrix.get(pinnedUnknown, pinnedUnknown);
        substituteBack(top, structure.firstDescendant[top], values, from);
        return new SparseVector(Arrays.copyOfRange(structure.unknownOf, from, to), values);
    }

    /** Replaces the factor by those entries of the inverse that lie in its structure. This object is then spent. */
    public SymmetricMatrix intoSelectedInverse(Runnable checkpoint) {
        new SelectedInversion(matrix).run(checkpoint);
        return matrix;
    }

    private void factor(double[] scales, Runnable checkpoint) {
        SplittableRandom random = new SplittableRandom(1);
        double[][] probes = new double[PROBES][structure.size()];
        for (double[] probe : probes) {
            Arrays.setAll(
                    probe, column -> Math.sqrt(3 * scales[structure.unknownOf[column]]) * random.nextDouble(-1, 1));
        }
        double[] update = new double[structure.tallest() * structure.widest()];
        int[] offsets = new int[structure.tallest()];
        for (int s = 0; s < matrix.panels.length; s++) {
            checkpoint.run();
            factorPanel(s, scales, probes);
            for (double[] probe : probes) {
                substituteBelow(s, probe);
            }
            for (int begin = 0; begin < structure.rows[s].length; begin = structure.endOfRun(s, begin)) {
                updateAncestor(s, begin, update, offsets);
            }
        }
    }

    private void factorPanel(int s, double[] scales, double[][] probes) {
        double[] panel = matrix.panels[s];
        int first = structure.first[s];
        int width = structure.width(s);
        for (int j = 0; j < width; j++) {
            int row = j * width;
            int unknown = structure.unknownOf[first + j];
            double pivot = panel[row + j] - DenseKernel.dot(panel, row, panel, row, j);
            double mass = 0;
            for (double[] probe : probes) {
                probe[first + j] -= DenseKernel.dot(panel, row, probe, first, j);
                mass += probe[first + j] * probe[first + j] / PROBES;
            }
            if (pivot <= SINGULAR * Math.max(mass, scales[unknown])) {
                pinned.add(unknown);
                pivot = Math.max(mass, scales[unknown]);
            }
            double root = Math.sqrt(pivot);
            panel[row + j] = root;
            for (double[] probe : probes) {
                probe[first + j] /= root;
            }
            for (int below = row + width; below < panel.length; below += width) {
                panel[below + j] = (panel[below + j] - DenseKernel.dot(panel, below, panel, row, j)) / root;
            }
        }
    }

    /** Subtracts a supernode's outer product from the ancestor that holds its rows from {@code begin} as columns. */
    private void updateAncestor(int s, int begin, double[] update, int[] offsets) {
        int[] rows = structure.rows[s];
        int width = structure.width(s);
        int count = structure.endOfRun(s, begin) - begin;
        int at = (width + begin) * width;
        double[] panel = matrix.panels[s];
        DenseKernel.multiplyTransposed(panel, at, panel, at, update, rows.length - begin, count, width);
        structure.locateRows(s, begin, offsets);
        int ancestor = structure.supernodeOf[rows[begin]];
        double[] target = matrix.panels[ancestor];
        for (int i = begin; i < rows.length; i++) {
            int targetRow = offsets[i] - structure.first[ancestor];
            int updateRow = (i - begin) * count;
            for (int j = 0; j < count; j++) {
                target[targetRow + rows[begin + j]] -= update[updateRow + j];
            }
        }
    }

    private void substituteBelow(int s, double[] x) {
        int[] rows = structure.rows[s];
        int width = structure.width(s);
        for (int i = 0; i < rows.length; i++) {
            x[rows[i]] -= DenseKernel.dot(matrix.panels[s], (width + i) * width, x, structure.first[s], width);
        }
    }

    /** Solves with Lᵀ over a run of supernodes. {@code x} holds the columns from {@code shift}; later ones are zero. */
    private void substituteBack(int top, int bottom, double[] x, int shift) {
        for (int s = top; s >= bottom; s--) {
            double[] panel = matrix.panels[s];
            int[] rows = structure.rows[s];
            int first = structure.first[s] - shift;
            int width = structure.width(s);
            for (int i = 0; i < rows.length && rows[i] - shift < x.length; i++) {
                double known = x[rows[i] - shift];
                for (int j = 0; j < width; j++) {
                    x[first + j] -= panel[(width + i) * width + j] * known;
                }
            }
            for (int i = width - 1; i >= 0; i--) {
                x[first + i] /= panel[i * width + i];
                for (int j = 0; j < i; j++) {
                    x[first + j] -= panel[i * width + j] * x[first + i];
                }
            }
        }
    }
}
