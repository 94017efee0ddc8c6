package org.heliotrope.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** The left-looking factorisation. A supernode takes the updates of its descendants in a fixed order, so threads change no digit. */
final class Factorisation {
    private static final int PROBES = 4;

    private final SymmetricMatrix matrix;
    private final Structure structure;
    private final double[] scales;
    private final Runnable checkpoint;
    private final double[][] probes;
    private final AtomicIntegerArray done;
    private final Set<Integer> pinnedColumns = new ConcurrentSkipListSet<>();
    private volatile boolean abandoned;

    Factorisation(SymmetricMatrix matrix, double[] scales, Runnable checkpoint) {
        this.matrix = matrix;
        this.scales = scales;
        this.checkpoint = checkpoint;
        structure = matrix.structure;
        done = new AtomicIntegerArray(matrix.panels.length);
        probes = new double[PROBES][structure.size()];
        SplittableRandom random = new SplittableRandom(1);
        for (double[] probe : probes) {
            Arrays.setAll(
                    probe, column -> Math.sqrt(3 * scales[structure.unknownOf[column]]) * random.nextDouble(-1, 1));
        }
    }

    /** Returns the pinned unknowns. */
    List<Integer> run() {
        structure.schedule.run(structure.schedule.tasks.size(), () -> new Worker()::factor);
        return pinnedColumns.stream().map(column -> structure.unknownOf[column]).toList();
    }

    private final class Worker {
        private final TallProducts products = new TallProducts();
        private final double[] update = new double[TallProducts.ROWS * structure.widest];
        private final int[] offsets = new int[structure.tallest];

        void factor(int[] task) {
            boolean isWhole = false;
            try {
                for (int s = task[0]; s <= task[1] && !abandoned; s++) {
                    checkpoint.run();
                    int[] sources = structure.schedule.sources[s];
                    for (int k = 0; k < sources.length && awaits(sources[k]); k += 2) {
                        update(s, sources[k], sources[k + 1]);
                    }
                    factorTriangle(s);
                    products.solveBelow(matrix.panels[s], structure.width(s));
                    done.set(s, 1);
                }
                isWhole = true;
            } finally {
                if (!isWhole) {
                    abandoned = true;
                }
            }
        }

        /** Returns false if another thread has failed meanwhile. */
        private boolean awaits(int supernode) {
            while (done.get(supernode) == 0 && !abandoned) {
                Thread.yield();
            }
            return !abandoned;
        }

        /** Subtracts a source's outer product from the supernode that holds its rows from {@code begin} as columns. */
        private void update(int s, int source, int begin) {
            int[] rows = structure.rows[source];
            int width = structure.width(source);
            int count = structure.endOfRun(source, begin) - begin;
            double[] panel = matrix.panels[source];
            double[] target = matrix.panels[s];
            for (int i = begin; i < begin + count; i++) {
                for (double[] probe : probes) {
                    probe[rows[i]] -=
                            DenseKernel.dot(panel, (width + i) * width, probe, structure.first[source], width);
                }
            }
            structure.locateRows(source, begin, offsets);
            for (int from = begin; from < rows.length; from += TallProducts.ROWS) {
                int to = Math.min(rows.length, from + TallProducts.ROWS);
                products.multiplyTransposed(
                        panel,
                        (width + from) * width,
                        panel,
                        (width + begin) * width,
                        update,
                        0,
                        to - from,
                        count,
                        width);
                for (int i = from; i < to; i++) {
                    int targetRow = offsets[i] - structure.first[s];
                    int updateRow = (i - from) * count;
                    for (int j = 0; j < count; j++) {
                        target[targetRow + rows[begin + j]] -= update[updateRow + j];
                    }
                }
            }
        }
    }

    private void factorTriangle(int s) {
        double[] panel = matrix.panels[s];
        int first = structure.first[s];
        int width = structure.width(s);
        for (int j = 0; j < width; j++) {
            int row = j * width;
            double scale = scales[structure.unknownOf[first + j]];
            double pivot = panel[row + j] - DenseKernel.dot(panel, row, panel, row, j);
            double mass = 0;
            for (double[] probe : probes) {
                probe[first + j] -= DenseKernel.dot(panel, row, probe, first, j);
                mass += probe[first + j] * probe[first + j] / PROBES;
            }
            if (pivot <= Cholesky.SINGULAR * Math.max(mass, scale)) {
                pinnedColumns.add(first + j);
                pivot = Math.max(mass, scale);
            }
            double root = Math.sqrt(pivot);
            panel[row + j] = root;
            for (double[] probe : probes) {
                probe[first + j] /= root;
            }
            for (int below = row + width; below < width * width; below += width) {
                panel[below + j] = (panel[below + j] - DenseKernel.dot(panel, below, panel, row, j)) / root;
            }
        }
    }
}
