package org.heliotrope.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** True points on a jittered grid, and the pairs of them that see each other. Names and order do not reveal the grid. */
final class Layout {
    private static final int HUB_SIGHTS = 2500;

    final int count;
    final double[][] places;
    final List<Integer> order;
    final List<List<Integer>> sights = new ArrayList<>();
    private final int columns;
    private final int[] names;

    Layout(int count, int columns, double spacing, boolean diagonals, Random random) {
        this.count = count;
        this.columns = columns;
        places = new double[count][];
        for (int p = 0; p < count; p++) {
            places[p] = new double[] {
                5e5 + spacing * (p / columns + random.nextDouble(-0.25, 0.25)),
                2e5 + spacing * (p % columns + random.nextDouble(-0.25, 0.25)),
                300 + random.nextDouble(-15, 15)
            };
            sights.add(new ArrayList<>());
        }
        for (int p = 0; p < count; p++) {
            boolean inner = (p + 1) % columns != 0;
            join(p, p + columns);
            if (inner) {
                join(p, p + 1);
            }
            if (inner && diagonals) {
                int flip = random.nextInt(2);
                join(p + flip, p + columns + 1 - flip);
            }
        }
        order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        names = order.stream().mapToInt(Integer::intValue).toArray();
        Collections.shuffle(order, random);
    }

    /** Lets four stations each sight thousands of points all over the net. */
    void addHubs(Random random) {
        random.ints(4, 0, count)
                .forEach(hub -> random.ints(Math.min(HUB_SIGHTS, count / 4), 0, count)
                        .filter(target -> target != hub)
                        .forEach(sights.get(hub)::add));
    }

    String name(int point) {
        return "P" + names[point];
    }

    /** The corners and one backsight. */
    boolean isControl(int point) {
        return point <= 1 || point == columns - 1 || point == count - 1 || point == (count - 1) / columns * columns;
    }

    double[] difference(int from, int to) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> places[to][axis] - places[from][axis])
                .toArray();
    }

    private void join(int a, int b) {
        if (a < count && b < count) {
            sights.get(a).add(b);
            sights.get(b).add(a);
        }
    }
}
