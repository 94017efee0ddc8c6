package org.heliotrope.solver.network.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotrope.algebra.Cholesky;
import org.heliotrope.algebra.SparsityPattern;
import org.heliotrope.algebra.Structure;
import org.heliotrope.algebra.SymmetricMatrix;
import org.heliotrope.model.Axis;
import org.heliotrope.solver.Progress;

/** N = AᵀP A, ordered once and factored for each linearisation. */
public final class NormalEquations {
    private static final int SHARED_ROWS = 10_000;
    private static final int MOST_SHARES = 4;

    private final DesignMatrix design;
    private final Progress progress;
    private final Structure structure;
    private final SymmetricMatrix matrix;

    public NormalEquations(DesignMatrix design, Progress progress) {
        this.design = design;
        this.progress = progress;
        Unknowns unknowns = design.unknowns;
        SparsityPattern pattern = new SparsityPattern(
                IntStream.range(0, unknowns.nodeCount()).map(unknowns::nodeSize).toArray());
        int[] nodes = new int[unknowns.nodeCount()];
        int[] seenIn = new int[nodes.length];
        BlockCursor block = new BlockCursor(design);
        while (block.nextUnknowns()) {
            int count = 0;
            for (int local = 0; local < block.width(); local++) {
                int node = unknowns.nodeOf(block.unknown(local));
                if (seenIn[node] != block.firstRow() + 1) {
                    seenIn[node] = block.firstRow() + 1;
                    nodes[count++] = node;
                }
            }
            pattern.couple(nodes, count);
        }
        structure = pattern.analyse();
        matrix = new SymmetricMatrix(structure);
    }

    public DesignMatrix design() {
        return design;
    }

    Structure structure() {
        return structure;
    }

    Progress progress() {
        return progress;
    }

    /**
     * Factors N for the design's present coefficients. An earlier factor is spent.
     *
     * @param held unknowns to pin in advance
     */
    Cholesky factor(List<Integer> held) {
        matrix.clear();
        // Each thread goes through all rows and adds to its own panels, so every sum keeps its order.
        int shares = design.rowCount() < SHARED_ROWS
                ? 1
                : Math.min(MOST_SHARES, Runtime.getRuntime().availableProcessors());
        IntStream.range(0, shares).parallel().forEach(share -> {
            BlockCursor block = new BlockCursor(design);
            double[] square = new double[0];
            while (block.next()) {
                if (square.length < block.width() * block.width()) {
                    square = new double[block.width() * block.width()];
                }
                block.normals(square);
                matrix.addBlock(
                        block.unknowns(),
                        block.width(),
                        square,
                        supernode -> (long) supernode * shares / structure.supernodeCount() == share);
            }
        });
        for (int shared = design.unknowns.estimatedCount(); shared < design.unknowns.count(); shared++) {
            matrix.add(shared, shared, 1);
        }
        double[] scales = scales();
        held.forEach(unknown -> matrix.add(unknown, unknown, scales[unknown]));
        return Cholesky.of(matrix, scales, progress::checkCancelled);
    }

    /** A point's x and y share a scale, so that a weak direction is found whichever way the axes point. */
    private double[] scales() {
        Unknowns unknowns = design.unknowns;
        double[] scales = new double[unknowns.count()];
        Arrays.setAll(scales, u -> matrix.get(u, u));
        for (int p = 0; p < design.selection.pointCount(); p++) {
            int x = unknowns.of(p, Axis.X);
            int y = unknowns.of(p, Axis.Y);
            if (x >= 0 && y >= 0) {
                scales[x] = Math.max(scales[x], scales[y]);
                scales[y] = scales[x];
            }
        }
        Arrays.setAll(scales, u -> scales[u] > 0 ? scales[u] : 1);
        return scales;
    }
}
