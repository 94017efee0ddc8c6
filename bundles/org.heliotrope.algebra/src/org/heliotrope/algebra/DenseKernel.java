package org.heliotrope.algebra;

/** Dense products of small matrices. Matrices are stored row by row. */
final class DenseKernel {
    private static final int TILE = 4;

    private DenseKernel() {}

    /** Sets c (m by n) to a bᵀ, where a is m by k and b is n by k. Each starts at its offset. */
    static void multiplyTransposed(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int m, int n, int k) {
        int tiledRows = m - m % TILE;
        int tiledColumns = n - n % TILE;
        for (int i = 0; i < tiledRows; i += TILE) {
            for (int j = 0; j < tiledColumns; j += 2) {
                tile(a, aAt + i * k, b, bAt + j * k, c, cAt + i * n + j, n, k);
            }
        }
        for (int i = 0; i < m; i++) {
            for (int j = i < tiledRows ? tiledColumns : 0; j < n; j++) {
                c[cAt + i * n + j] = dot(a, aAt + i * k, b, bAt + j * k, k);
            }
        }
    }

    /** Four rows by two columns: eight independent sums fill the pipeline and still fit sixteen registers. */
    private static void tile(double[] a, int aAt, double[] b, int bAt, double[] c, int cAt, int n, int k) {
        double c00 = 0;
        double c01 = 0;
        double c10 = 0;
        double c11 = 0;
        double c20 = 0;
        double c21 = 0;
        double c30 = 0;
        double c31 = 0;
        int a1 = aAt + k;
        int a2 = a1 + k;
        int a3 = a2 + k;
        int b1 = bAt + k;
        for (int p = 0; p < k; p++) {
            double left = b[bAt + p];
            double right = b[b1 + p];
            c00 += a[aAt + p] * left;
            c01 += a[aAt + p] * right;
            c10 += a[a1 + p] * left;
            c11 += a[a1 + p] * right;
            c20 += a[a2 + p] * left;
            c21 += a[a2 + p] * right;
            c30 += a[a3 + p] * left;
            c31 += a[a3 + p] * right;
        }
        c[cAt] = c00;
        c[cAt + 1] = c01;
        c[cAt + n] = c10;
        c[cAt + n + 1] = c11;
        c[cAt + 2 * n] = c20;
        c[cAt + 2 * n + 1] = c21;
        c[cAt + 3 * n] = c30;
        c[cAt + 3 * n + 1] = c31;
    }

    static double dot(double[] a, int aAt, double[] b, int bAt, int length) {
        double even = 0;
        double odd = 0;
        int p = 0;
        for (; p + 1 < length; p += 2) {
            even += a[aAt + p] * b[bAt + p];
            odd += a[aAt + p + 1] * b[bAt + p + 1];
        }
        return even + odd + (p < length ? a[aAt + p] * b[bAt + p] : 0);
    }

    /** Writes the transpose of a (m by n, from an offset) to the start of {@code transposed}. */
    static void transpose(double[] a, int aAt, double[] transposed, int m, int n) {
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
                transposed[j * m + i] = a[aAt + i * n + j];
            }
        }
    }
}
