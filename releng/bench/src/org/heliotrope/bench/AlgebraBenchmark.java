package org.heliotrope.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliotrope.algebra.Cholesky;
import org.heliotrope.algebra.SparsityPattern;
import org.heliotrope.algebra.Structure;
import org.heliotrope.algebra.SymmetricMatrix;

/** Times ordering and one factorisation for the pattern of 100,000 plane points, and writes the matrix to a Matrix Market file for a peer. */
public final class AlgebraBenchmark {
    private static final int POINTS = 100_000;
    private static final int SIZE = 3;
    private static final double DIAGONAL = 40;

    private interface Entry {
        void at(int row, int column, double value);
    }

    private AlgebraBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Layout layout = new Layout(POINTS, (int) Math.ceil(Math.sqrt(POINTS)), 300, true, new Random(1));
        List<int[]> pairs = new ArrayList<>();
        IntStream.range(0, POINTS)
                .forEach(from -> layout.sights.get(from).stream()
                        .filter(to -> to > from)
                        .forEach(to -> pairs.add(IntStream.of(from, to)
                                .map(layout.order::get)
                                .sorted()
                                .toArray())));
        long start = System.nanoTime();
        SparsityPattern pattern =
                new SparsityPattern(IntStream.generate(() -> SIZE).limit(POINTS).toArray());
        pairs.forEach(pair -> pattern.couple(pair, 2));
        Structure structure = pattern.analyse();
        long ordered = System.nanoTime();
        SymmetricMatrix matrix = new SymmetricMatrix(structure);
        entries(pairs, matrix::add);
        Cholesky.of(
                matrix,
                DoubleStream.generate(() -> DIAGONAL).limit(SIZE * POINTS).toArray(),
                () -> {});
        System.out.printf(
                Locale.ROOT,
                "Heliotrope on %d cores: ordering %.2f s, factorisation %.2f s, %.1f M stored entries%n",
                Runtime.getRuntime().availableProcessors(),
                (ordered - start) / 1e9,
                (System.nanoTime() - ordered) / 1e9,
                structure.entries() / 1e6);
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(Path.of(arguments[0])))) {
            out.println("%%MatrixMarket matrix coordinate real symmetric\n" + SIZE * POINTS + " " + SIZE * POINTS + " "
                    + (POINTS * SIZE * (SIZE + 1) / 2 + SIZE * SIZE * pairs.size()));
            entries(pairs, (row, column, value) -> out.println((row + 1) + " " + (column + 1) + " " + value));
        }
    }

    /** The lower triangle of a matrix whose diagonal dominates. */
    private static void entries(List<int[]> pairs, Entry entry) {
        for (int row = 0; row < SIZE * POINTS; row++) {
            for (int column = row - row % SIZE; column <= row; column++) {
                entry.at(row, column, row == column ? DIAGONAL : 1);
            }
        }
        for (int[] pair : pairs) {
            for (int cell = 0; cell < SIZE * SIZE; cell++) {
                entry.at(SIZE * pair[1] + cell / SIZE, SIZE * pair[0] + cell % SIZE, -1);
            }
        }
    }
}
