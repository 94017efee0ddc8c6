package org.heliotrope.algebra;

import java.util.Arrays;

/**
 * Dense work on matrices with many rows, which are stored row by row. A block of rows is copied into one array for each column, because loops over
 * separate arrays with one index are those that the JIT compiler turns into vector instructions. An instance serves one thread.
 */
final class TallProducts {
    /** So many rows of so many columns stay in the second-level cache. */
    static final int ROWS = 256;

    private static final int DEPTH = 96;
    /** Below these sizes, copying costs more than it saves. */
    private static final int FEWEST_ROWS = 32;

    private static final int FEWEST_COLUMNS = 12;

    private final double[][] columns = new double[DEPTH][ROWS];
    private double[][] sums = new double[0][];

    /** Sets c (m by n) to a bᵀ, where a is m by k and b is n by k. Each starts at its offset. */
    void multiplyTransposed(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int m, int n, int k) {
        if (m < FEWEST_ROWS || Math.min(n, k) < FEWEST_COLUMNS) {
            DenseKernel.multiplyTransposed(a, aAt, b, bAt, c, cAt, m, n, k);
            return;
        }
        if (sums.length < n) {
            sums = new double[n][ROWS];
        }
        for (int row = 0; row < m; row += ROWS) {
            int count = Math.min(ROWS, m - row);
            for (int j = 0; j < n; j++) {
                Arrays.fill(sums[j], 0, count, 0);
            }
            for (int from = 0; from < k; from += DEPTH) {
                int depth = Math.min(DEPTH, k - from);
                split(a, aAt + row * k + from, k, count, depth);
                for (int j = 0; j < n; j++) {
                    accumulate(sums[j], b, bAt + j * k + from, depth, count, 1);
                }
            }
            join(sums, c, cAt + row * n, count, n);
        }
    }

    /** Replaces the rows below a panel's triangle L by themselves times L⁻ᵀ. */
    void solveBelow(double[] panel, int width) {
        int height = panel.length / width;
        if (height - width < FEWEST_ROWS || width < FEWEST_COLUMNS || width > DEPTH) {
            for (int j = 0; j < width; j++) {
                for (int below = width * width; below < panel.length; below += width) {
                    panel[below + j] = (panel[below + j] - DenseKernel.dot(panel, below, panel, j * width, j))
                            / panel[j * width + j];
                }
            }
            return;
        }
        for (int row = width; row < height; row += ROWS) {
            int count = Math.min(ROWS, height - row);
            split(panel, row * width, width, count, width);
            for (int j = 0; j < width; j++) {
                double[] column = columns[j];
                double pivot = panel[j * width + j];
                accumulate(column, panel, j * width, j, count, -1);
                for (int i = 0; i < count; i++) {
                    column[i] /= pivot;
                }
            }
            join(columns, panel, row * width, count, width);
        }
    }

    private void accumulate(double[] sum, double[] factors, int at, int depth, int count, double sign) {
        int p = 0;
        for (; p + 4 <= depth; p += 4) {
            addFour(
                    sum,
                    p,
                    sign * factors[at + p],
                    sign * factors[at + p + 1],
                    sign * factors[at + p + 2],
                    sign * factors[at + p + 3],
                    count);
        }
        for (; p < depth; p++) {
            double[] column = columns[p];
            double factor = sign * factors[at + p];
            for (int i = 0; i < count; i++) {
                sum[i] += factor * column[i];
            }
        }
    }

    /** A longer body would pass the size up to which the compiler unrolls a loop. */
    private void addFour(double[] sum, int p, double f0, double f1, double f2, double f3, int count) {
        double[] c0 = columns[p];
        double[] c1 = columns[p + 1];
        double[] c2 = columns[p + 2];
        double[] c3 = columns[p + 3];
        for (int i = 0; i < count; i++) {
            sum[i] += f0 * c0[i] + f1 * c1[i] + f2 * c2[i] + f3 * c3[i];
        }
    }

    private void split(double[] matrix, int at, int stride, int count, int width) {
        for (int j = 0; j < width; j++) {
            double[] column = columns[j];
            for (int i = 0, k = at + j; i < count; i++, k += stride) {
                column[i] = matrix[k];
            }
        }
    }

    private static void join(double[][] parts, double[] matrix, int at, int count, int width) {
        for (int j = 0; j < width; j++) {
            double[] column = parts[j];
            for (int i = 0, k = at + j; i < count; i++, k += width) {
                matrix[k] = column[i];
            }
        }
    }
}
