package org.heliotrope.solver.network.estimation;

import java.util.Arrays;

/** Steps through the blocks of correlated rows, offering for each its unknowns and the dense product P A over them. */
public final class BlockCursor {
    private final DesignMatrix design;
    private final int[] localOf;
    private final int[] unknowns;
    private double[] weightedRows = new double[0];
    private final int end;
    private int block;
    private int width;

    public BlockCursor(DesignMatrix design) {
        this(design, 0, design.blockCount());
    }

    /** Over the blocks from one up to another. */
    public BlockCursor(DesignMatrix design, int from, int to) {
        block = from - 1;
        end = to;
        this.design = design;
        localOf = new int[design.unknowns.count()];
        unknowns = new int[localOf.length];
    }

    public boolean next() {
        boolean more = nextUnknowns();
        if (more) {
            weigh();
        }
        return more;
    }

    /** Moves on without computing P A. */
    boolean nextUnknowns() {
        if (++block == end) {
            return false;
        }
        width = 0;
        int size = size();
        int first = firstRow();
        for (int k = design.rowStart[first]; k < design.rowStart[first + size]; k++) {
            int unknown = design.columns[k];
            if (localOf[unknown] >= width || unknowns[localOf[unknown]] != unknown) {
                localOf[unknown] = width;
                unknowns[width++] = unknown;
            }
        }
        return true;
    }

    private void weigh() {
        int size = size();
        int first = firstRow();
        if (weightedRows.length < size * width) {
            weightedRows = new double[size * width];
        }
        Arrays.fill(weightedRows, 0, size * width, 0);
        double[] weights = design.weights.matrix(block);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                for (int k = design.rowStart[first + j]; k < design.rowStart[first + j + 1]; k++) {
                    weightedRows[i * width + localOf[design.columns[k]]] +=
                            weights[i * size + j] * design.coefficients[k];
                }
            }
        }
    }

    /** Sets the lower triangle of a square block to AᵀP A. */
    void normals(double[] square) {
        Arrays.fill(square, 0, width * width, 0);
        for (int i = 0, k = design.rowStart[firstRow()]; i < size(); i++) {
            for (; k < design.rowStart[firstRow() + i + 1]; k++) {
                int own = localOf[design.columns[k]];
                for (int local = 0; local <= own; local++) {
                    square[own * width + local] += design.coefficients[k] * weightedRows[i * width + local];
                }
            }
        }
    }

    /** The first {@link #width} entries count. */
    int[] unknowns() {
        return unknowns;
    }

    public int firstRow() {
        return design.weights.firstRow(block);
    }

    /** The number of rows. */
    public int size() {
        return design.weights.firstRow(block + 1) - firstRow();
    }

    /** The number of unknowns. */
    public int width() {
        return width;
    }

    public int unknown(int local) {
        return unknowns[local];
    }

    /** The place among the block's unknowns of one that it has. */
    public int localOf(int unknown) {
        return localOf[unknown];
    }

    /** The diagonal weight of the block's i-th row. */
    public double weight(int i) {
        return design.weights.matrix(block)[i * size() + i];
    }

    /** An entry of P A. */
    public double weighted(int i, int local) {
        return weightedRows[i * width + local];
    }

    /** The block's i-th row of A times a vector over the block's unknowns. */
    public double rowTimes(int i, double[] local) {
        double sum = 0;
        for (int k = design.rowStart[firstRow() + i]; k < design.rowEnd(firstRow() + i); k++) {
            sum += design.coefficients[k] * local[localOf[design.columns[k]]];
        }
        return sum;
    }
}
