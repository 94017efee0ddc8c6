package org.heliotrope.algebra;

import java.util.Arrays;
import java.util.List;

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

    private final SymmetricMatrix matrix;
    private final Structure structure;
    private final List<Integer> pinned;

    private Cholesky(SymmetricMatrix matrix, List<Integer> pinned) {
        this.pinned = pinned;
        this.matrix = matrix;
        structure = matrix.structure;
    }

    /**
     * Factors a matrix in place.
     *
     * @param scales for each unknown a positive number no smaller than its diagonal entry
     * @param checkpoint called often, from any thread; it may throw to cancel the work
     */
    public static Cholesky of(SymmetricMatrix matrix, double[] scales, Runnable checkpoint) {
        return new Cholesky(matrix, new Factorisation(matrix, scales, checkpoint).run());
    }

    /** The pinned unknowns, one for each dimension of the null space. */
    public List<Integer> pinned() {
        return pinned;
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

    /** Several right-hand sides at once. The inner loops run over those, so they are vectorised and the factor is read only once. */
    public double[][] solve(double[][] rightHandSides) {
        int count = rightHandSides.length;
        double[][] x = new double[structure.size()][count];
        for (int column = 0; column < x.length; column++) {
            for (int k = 0; k < count; k++) {
                x[column][k] = rightHandSides[k][structure.unknownOf[column]];
            }
        }
        for (int s = 0; s < matrix.panels.length; s++) {
            for (int i = 0; i < structure.width(s) + structure.rows[s].length; i++) {
                substituteRow(s, i, x, true);
            }
        }
        for (int s = matrix.panels.length - 1; s >= 0; s--) {
            for (int i = structure.width(s) + structure.rows[s].length - 1; i >= 0; i--) {
                substituteRow(s, i, x, false);
            }
        }
        double[][] solutions = new double[count][x.length];
        for (int column = 0; column < x.length; column++) {
            for (int k = 0; k < count; k++) {
                solutions[k][structure.unknownOf[column]] = x[column][k];
            }
        }
        return solutions;
    }

    /** With one row of a panel: forward as a row of L, or back as a column of Lᵀ. */
    private void substituteRow(int s, int i, double[][] x, boolean forward) {
        double[] panel = matrix.panels[s];
        int first = structure.first[s];
        int width = structure.width(s);
        double[] own = x[i < width ? first + i : structure.rows[s][i - width]];
        if (i < width && !forward) {
            Arrays.setAll(own, k -> own[k] / panel[i * width + i]);
        }
        for (int j = 0; j < Math.min(i, width); j++) {
            if (forward) {
                subtract(own, x[first + j], panel[i * width + j]);
            } else {
                subtract(x[first + j], own, panel[i * width + j]);
            }
        }
        if (i < width && forward) {
            Arrays.setAll(own, k -> own[k] / panel[i * width + i]);
        }
    }

    private static void subtract(double[] from, double[] vector, double factor) {
        for (int k = 0; k < from.length; k++) {
            from[k] -= factor * vector[k];
        }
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
        SelectedInversion.run(matrix, checkpoint);
        return matrix;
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
