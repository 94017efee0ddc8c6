package org.heliotrope.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A static R-tree, packed along a Z-order curve. */
public final class BoxIndex {
    private static final int FAN = 16;
    private static final int BITS = 15;

    private final int[] items;
    /** The boxes of the items in order, then those of each level above, as four numbers each. */
    private final List<double[]> levels = new ArrayList<>();

    public BoxIndex(int count, IntFunction<Box> boxOf, Box bounds) {
        double cell = Math.max(Double.MIN_NORMAL, Math.max(bounds.width(), bounds.height())) / ((1 << BITS) - 1);
        items = IntStream.range(0, count)
                .mapToLong(item -> {
                    Box box = boxOf.apply(item);
                    long column = spread((box.minX() - bounds.minX()) / cell);
                    long row = spread((box.minY() - bounds.minY()) / cell);
                    long alongCurve = column << 1 | row;
                    return alongCurve << Integer.SIZE | item;
                })
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        levels.add(level(count, i -> boxOf.apply(items[i])));
        while (top().length > 4 * FAN) {
            double[] below = top();
            int size = below.length / 4;
            levels.add(level(
                    (size + FAN - 1) / FAN,
                    node -> IntStream.range(node * FAN, Math.min(size, (node + 1) * FAN))
                            .mapToObj(i -> new Box(below[4 * i], below[4 * i + 1], below[4 * i + 2], below[4 * i + 3]))
                            .reduce(Box.EMPTY, Box::union)));
        }
    }

    /** The items whose boxes meet this one. */
    public int[] find(Box box) {
        IntStream.Builder found = IntStream.builder();
        search(box, levels.size() - 1, 0, found);
        return found.build().toArray();
    }

    private void search(Box box, int level, int first, IntConsumer found) {
        double[] boxes = levels.get(level);
        for (int i = first; i < first + FAN && 4 * i < boxes.length; i++) {
            if (boxes[4 * i] <= box.maxX()
                    && boxes[4 * i + 1] <= box.maxY()
                    && boxes[4 * i + 2] >= box.minX()
                    && boxes[4 * i + 3] >= box.minY()) {
                if (level == 0) {
                    found.accept(items[i]);
                } else {
                    search(box, level - 1, i * FAN, found);
                }
            }
        }
    }

    private double[] top() {
        return levels.get(levels.size() - 1);
    }

    private static double[] level(int count, IntFunction<Box> boxOf) {
        double[] boxes = new double[4 * count];
        for (int i = 0; i < count; i++) {
            Box box = boxOf.apply(i);
            System.arraycopy(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()}, 0, boxes, 4 * i, 4);
        }
        return boxes;
    }

    /** Puts a zero between each two bits. */
    private static long spread(double value) {
        long bits = 0;
        for (int bit = 0; bit < BITS; bit++) {
            bits |= ((long) value >> bit & 1) << 2 * bit;
        }
        return bits;
    }
}
