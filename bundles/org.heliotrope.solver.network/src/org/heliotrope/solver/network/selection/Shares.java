package org.heliotrope.solver.network.selection;

import java.util.stream.IntStream;

/** Divides items that do not depend on each other among the cores. */
public final class Shares {
    private static final int SMALLEST = 4000;

    /** Work on the items from one up to another. */
    public interface Work {
        void on(int from, int to);
    }

    private Shares() {}

    public static void forEach(int count, Work work) {
        long shares =
                Math.max(1, Math.min(count / SMALLEST, Runtime.getRuntime().availableProcessors()));
        IntStream.range(0, (int) shares)
                .parallel()
                .forEach(
                        share -> work.on((int) (share * (long) count / shares), (int) ((share + 1L) * count / shares)));
    }
}
