package org.heliotrope.solver.network.estimation;

import java.util.Arrays;

/** Steps through the blocks of correlated rows, offering for each its unknowns and the dense product P A over them. */
public final class BlockCursor {
    private final DesignMatrix design;
    private final int[] localOf;
    private final int[] unknowns;
    private double[] weightedRows = new double[0];
    private int block = -1;
    private int width;

    public BlockCursor(DesignMatrix design) {
        this.design = design;
        localOf = new int[design.unknowns.count()];
        unknowns = new int[localOf.length];
    }

    public boolean next() {
        if (++block == design.weights.blockCount()) {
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
        return true;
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
        for (int k = design.rowStart[firstRow() + i]; k < design.rowStart[firstRow() + i + 1]; k++) {
            sum += design.coefficients[k] * local[localOf[design.columns[k]]];
        }
        return sum;
    }
}
