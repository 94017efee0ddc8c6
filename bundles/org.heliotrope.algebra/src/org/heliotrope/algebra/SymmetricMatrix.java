package org.heliotrope.algebra;

import java.util.Arrays;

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

    private int offset(int row, int column) {
        int supernode = structure.supernodeOf[column];
        int first = structure.first[supernode];
        int width = structure.width(supernode);
        if (row < first + width) {
            return (row - first) * width + column - first;
        }
        int below = Arrays.binarySearch(structure.rows[supernode], row);
        if (below < 0) {
            throw new IllegalArgumentException("The two unknowns are not coupled in the pattern");
        }
        return (width + below) * width + column - first;
    }
}
