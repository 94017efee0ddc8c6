package org.heliotrope.algebra;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The recurrence of Takahashi, Fagan and Chen (1973) by supernodes, from the root down. With a panel's diagonal block L₁, its lower block L₂ and
 * Y = L₂L₁⁻¹, the inverse has Z₂₁ = −Z₂₂Y and Z₁₁ = L₁⁻ᵀL₁⁻¹ − YᵀZ₂₁, and Z₂₂ lies in the panels already done.
 * An instance serves one thread.
 */
final class SelectedInversion {
    private static final ThreadLocal<TallProducts> PRODUCTS = ThreadLocal.withInitial(TallProducts::new);

    private final SymmetricMatrix matrix;
    private final Structure structure;
    private final Runnable checkpoint;
    /** Whether the work on one panel is divided among the cores. */
    private final boolean shared;

    private final double[] inverseTransposed;
    private final double[] square;
    private double[] product = new double[0];
    private double[] multipliersTransposed = product;
    private double[] productTransposed = product;
    private double[] trailing = product;

    private SelectedInversion(SymmetricMatrix matrix, Runnable checkpoint, boolean shared) {
        this.matrix = matrix;
        this.checkpoint = checkpoint;
        this.shared = shared;
        structure = matrix.structure;
        inverseTransposed = new double[structure.widest * structure.widest];
        square = new double[inverseTransposed.length];
    }

    /** The top of the tree is a chain of large panels, and below it the subtrees are independent. */
    static void run(SymmetricMatrix matrix, Runnable checkpoint) {
        Schedule schedule = matrix.structure.schedule;
        SelectedInversion top = new SelectedInversion(matrix, checkpoint, true);
        for (int task = schedule.tasks.size() - 1; task >= schedule.subtrees; task--) {
            top.invert(schedule.tasks.get(task));
        }
        schedule.run(schedule.subtrees, () -> new SelectedInversion(matrix, checkpoint, false)::invert);
    }

    private void invert(int[] task) {
        for (int s = task[1]; s >= task[0]; s--) {
            checkpoint.run();
            invertPanel(s);
        }
    }

    private void invertPanel(int s) {
        double[] panel = matrix.panels[s];
        int width = structure.width(s);
        int height = structure.rows[s].length;
        int block = width * width;
        if (product.length < structure.widest * height) {
            int room = Math.min(structure.tallest, height + height / 4);
            product = new double[structure.widest * room];
            multipliersTransposed = new double[product.length];
            productTransposed = new double[product.length];
            trailing = new double[Math.multiplyExact(room, room)];
        }
        invertDiagonalBlock(panel, width);
        gatherTrailing(s);
        multiply(panel, block, inverseTransposed, height, width, width);
        DenseKernel.transpose(product, 0, multipliersTransposed, height, width);
        multiply(trailing, 0, multipliersTransposed, height, width, height);
        DenseKernel.transpose(product, 0, productTransposed, height, width);
        PRODUCTS.get()
                .multiplyTransposed(multipliersTransposed, 0, productTransposed, 0, square, 0, width, width, height);
        PRODUCTS.get().multiplyTransposed(inverseTransposed, 0, inverseTransposed, 0, panel, 0, width, width, width);
        for (int i = 0; i < block; i++) {
            panel[i] += square[i];
        }
        for (int i = 0; i < height * width; i++) {
            panel[block + i] = -product[i];
        }
    }

    /** Sets the product to a bᵀ, by blocks of rows. */
    private void multiply(double[] a, int aAt, double[] b, int m, int n, int k) {
        int rows = TallProducts.ROWS / 2;
        forEach(
                (m + rows - 1) / rows,
                part -> PRODUCTS.get()
                        .multiplyTransposed(
                                a,
                                aAt + part * rows * k,
                                b,
                                0,
                                product,
                                part * rows * n,
                                Math.min(rows, m - part * rows),
                                n,
                                k));
    }

    private void forEach(int count, IntConsumer work) {
        if (shared && count > 1) {
            IntStream.range(0, count).parallel().forEach(work);
        } else {
            for (int i = 0; i < count; i++) {
                work.accept(i);
            }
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
        int[] runs = new int[height + 1];
        int count = 0;
        while (runs[count] < height) {
            runs[count + 1] = structure.endOfRun(s, runs[count]);
            count++;
        }
        forEach(count, run -> {
            int begin = runs[run];
            int ancestor = structure.supernodeOf[rows[begin]];
            double[] source = matrix.panels[ancestor];
            int[] offsets = new int[height];
            structure.locateRows(s, begin, offsets);
            for (int i = begin; i < height; i++) {
                int sourceRow = offsets[i] - structure.first[ancestor];
                for (int j = begin; j < Math.min(runs[run + 1], i + 1); j++) {
                    trailing[i * height + j] = source[sourceRow + rows[j]];
                    trailing[j * height + i] = source[sourceRow + rows[j]];
                }
            }
        });
    }
}
