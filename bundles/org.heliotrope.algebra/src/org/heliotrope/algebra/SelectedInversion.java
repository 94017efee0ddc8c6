package org.heliotrope.algebra;

import java.util.Arrays;

/**
 * Takahashi's recurrence by supernodes, from the root down. With a panel's diagonal block L₁, its lower block L₂ and
 * Y = L₂L₁⁻¹, the inverse has Z₂₁ = −Z₂₂Y and Z₁₁ = L₁⁻ᵀL₁⁻¹ − YᵀZ₂₁, and Z₂₂ lies in the panels already done.
 */
final class SelectedInversion {
    private final SymmetricMatrix matrix;
    private final Structure structure;
    private final double[] inverseTransposed;
    private final double[] square;
    private final double[] multipliersTransposed;
    private final double[] product;
    private final double[] productTransposed;
    private final double[] trailing;
    private final int[] offsets;

    SelectedInversion(SymmetricMatrix matrix) {
        this.matrix = matrix;
        structure = matrix.structure;
        int width = structure.widest();
        int height = structure.tallest();
        inverseTransposed = new double[width * width];
        square = new double[width * width];
        multipliersTransposed = new double[width * height];
        product = new double[width * height];
        productTransposed = new double[width * height];
        trailing = new double[Math.multiplyExact(height, height)];
        offsets = new int[height];
    }

    void run(Runnable checkpoint) {
        for (int s = matrix.panels.length - 1; s >= 0; s--) {
            checkpoint.run();
            invertPanel(s);
        }
    }

    private void invertPanel(int s) {
        double[] panel = matrix.panels[s];
        int width = structure.width(s);
        int height = structure.rows[s].length;
        int block = width * width;
        invertDiagonalBlock(panel, width);
        gatherTrailing(s);
        DenseKernel.multiplyTransposed(inverseTransposed, 0, panel, block, multipliersTransposed, width, height, width);
        DenseKernel.multiplyTransposed(trailing, 0, multipliersTransposed, 0, product, height, width, height);
        DenseKernel.transpose(product, 0, productTransposed, height, width);
        DenseKernel.multiplyTransposed(multipliersTransposed, 0, productTransposed, 0, square, width, width, height);
        DenseKernel.multiplyTransposed(inverseTransposed, 0, inverseTransposed, 0, panel, width, width, width);
        for (int i = 0; i < block; i++) {
            panel[i] += square[i];
        }
        for (int i = 0; i < height * width; i++) {
            panel[block + i] = -product[i];
        }
    }

    /** Row j of L₁⁻ᵀ solves L₁x = eⱼ. */
    private void invertDiagonalBlock(double[] panel, int width) {
        for (int j = 0; j < width; j++) {
            int row = j * width;
            Arrays.fill(inverseTransposed, row, row + j, 0);
            for (int i = j; i < width; i++) {
                double known = DenseKernel.dot(panel, i * width + j, inverseTransposed, row + j, i - j);
                inverseTransposed[row + i] = ((i == j ? 1 : 0) - known) / panel[i * width + i];
            }
        }
    }

    private void gatherTrailing(int s) {
        int[] rows = structure.rows[s];
        int height = rows.length;
        int begin = 0;
        while (begin < height) {
            int end = structure.endOfRun(s, begin);
            int ancestor = structure.supernodeOf[rows[begin]];
            double[] source = matrix.panels[ancestor];
            structure.locateRows(s, begin, offsets);
            for (int i = begin; i < height; i++) {
                int sourceRow = offsets[i] - structure.first[ancestor];
                for (int j = begin; j < Math.min(end, i + 1); j++) {
                    trailing[i * height + j] = source[sourceRow + rows[j]];
                    trailing[j * height + i] = source[sourceRow + rows[j]];
                }
            }
            begin = end;
        }
    }
}
