package org.heliotrope.solver.network.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotrope.algebra.SparseVector;

/** Finds the points that can move even if all others are held: those whose own block of N is singular. */
final class LoosePoints {
    private static final double SINGULAR = 1e-14;

    private LoosePoints() {}

    /** One null vector for each such node. Rows are scaled to length 1, since weights cannot change a rank. */
    static List<SparseVector> motions(DesignMatrix design) {
        Unknowns unknowns = design.unknowns;
        double[][][] blocks = new double[unknowns.nodeCount()][][];
        Arrays.setAll(blocks, node -> new double[unknowns.nodeSize(node)][unknowns.nodeSize(node)]);
        for (int row = 0; row < design.rowCount(); row++) {
            accumulate(design, row, blocks);
        }
        List<SparseVector> motions = new ArrayList<>();
        for (int node = 0; node < blocks.length && unknowns.nodeStart(node) < unknowns.estimatedCount(); node++) {
            int start = unknowns.nodeStart(node);
            double[] motion = nullVector(blocks[node]);
            if (motion.length > 0) {
                motions.add(new SparseVector(
                        IntStream.range(start, start + motion.length).toArray(), motion));
            }
        }
        return motions;
    }

    private static void accumulate(DesignMatrix design, int row, double[][][] blocks) {
        Unknowns unknowns = design.unknowns;
        double square = 0;
        for (int k = design.rowStart[row]; k < design.rowEnd(row); k++) {
            square += unknowns.isCoordinate(design.columns[k]) ? design.coefficients[k] * design.coefficients[k] : 0;
        }
        for (int k = design.rowStart[row]; k < design.rowEnd(row); k++) {
            int node = unknowns.nodeOf(design.columns[k]);
            int start = unknowns.nodeStart(node);
            for (int l = design.rowStart[row]; l < design.rowEnd(row); l++) {
                if (unknowns.nodeOf(design.columns[l]) == node) {
                    blocks[node][design.columns[k] - start][design.columns[l] - start] +=
                            design.coefficients[k] * design.coefficients[l] / (square > 0 ? square : 1);
                }
            }
        }
    }

    /** Gauss-Jordan elimination up to the first vanishing pivot, whose column gives the vector; empty if none does. */
    private static double[] nullVector(double[][] block) {
        double[] scales = IntStream.range(0, block.length)
                .mapToDouble(j -> Math.max(1, block[j][j]))
                .toArray();
        for (int j = 0; j < block.length; j++) {
            if (block[j][j] <= SINGULAR * scales[j]) {
                double[] vector = new double[j + 1];
                for (int i = 0; i < j; i++) {
                    vector[i] = -block[i][j] / block[i][i];
                }
                vector[j] = 1;
                return vector;
            }
            for (int i = 0; i < block.length; i++) {
                double factor = i == j ? 0 : block[i][j] / block[j][j];
                for (int k = j; k < block.length; k++) {
                    block[i][k] -= factor * block[j][k];
                }
            }
        }
        return new double[0];
    }
}
