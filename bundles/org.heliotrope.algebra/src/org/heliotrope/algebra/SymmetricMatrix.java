package org.heliotrope.algebra;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A symmetric matrix stored in the structure of its Cholesky factor, so that the factor and then the selected inverse
 * can take its place. Each supernode has a panel, row by row: the diagonal block, then the rows below.
 */
public final class SymmetricMatrix {
    final Structure structure;
    final double[][] panels;

    public SymmetricMatrix(Structure structure) {
        this.structure = structure;
        panels = new double[structure.rows.length][];
        Arrays.setAll(panels, s -> new double[structure.width(s) * (structure.width(s) + structure.rows[s].length)]);
    }

    public void clear() {
        for (double[] panel : panels) {
            Arrays.fill(panel, 0);
        }
    }

    /** Adds to the entry (i, j), which is also the entry (j, i). */
    public void add(int i, int j, double value) {
        int column = Math.min(structure.columnOf[i], structure.columnOf[j]);
        int row = Math.max(structure.columnOf[i], structure.columnOf[j]);
        panels[structure.supernodeOf[column]][offset(row, column)] += value;
    }

    /** Returns the entry of two coupled unknowns. */
    public double get(int i, int j) {
        int column = Math.min(structure.columnOf[i], structure.columnOf[j]);
        int row = Math.max(structure.columnOf[i], structure.columnOf[j]);
        return panels[structure.supernodeOf[column]][offset(row, column)];
    }

    /** Adds the lower triangle of a square block over distinct unknowns, as far as it lies in the wanted supernodes. */
    public void addBlock(int[] unknowns, int count, double[] block, IntPredicate wanted) {
        exchange(unknowns, count, block, true, wanted);
    }

    /** Fills a square block with the entries of unknowns that are all coupled. */
    public void getBlock(int[] unknowns, int count, double[] block) {
        exchange(unknowns, count, block, false, supernode -> true);
    }

    /** The unknowns of a node have neighbouring rows, so one search serves them all. */
    private void exchange(int[] unknowns, int count, double[] block, boolean adds, IntPredicate wanted) {
        for (int a = 0; a < count; a++) {
            int column = structure.columnOf[unknowns[a]];
            int supernode = structure.supernodeOf[column];
            if (!wanted.test(supernode)) {
                continue;
            }
            double[] panel = panels[supernode];
            int[] rows = structure.rows[supernode];
            int first = structure.first[supernode];
            int width = structure.width(supernode);
            int below = -1;
            for (int b = 0; b < count; b++) {
                int row = structure.columnOf[unknowns[b]];
                if (row >= first + width) {
                    below = below + 1 < rows.length && rows[below + 1] == row ? below + 1 : search(rows, row);
                }
                int at = (row < first + width ? row - first : width + below) * width + column - first;
                if (row >= column && adds) {
                    panel[at] += block[Math.max(a, b) * count + Math.min(a, b)];
                } else if (row >= column) {
                    block[a * count + b] = panel[at];
                    block[b * count + a] = panel[at];
                }
            }
        }
    }

    private static int search(int[] rows, int row) {
        int below = Arrays.binarySearch(rows, row);
        if (below < 0) {
            throw new IllegalArgumentException("The two unknowns are not coupled in the pattern");
        }
        return below;
    }

    private int offset(int row, int column) {
        int supernode = structure.supernodeOf[column];
        int first = structure.first[supernode];
        int width = structure.width(supernode);
        if (row < first + width) {
            return (row - first) * width + column - first;
        }
        return (width + search(structure.rows[supernode], row)) * width + column - first;
    }
}
