package org.heliotrope.geodesy.grids;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The values of a grid, loaded a tile at a time and kept up to a limit. */
final class Tiles {
    /** Gives a tile's values row by row, with NaN where there is none. */
    interface Loader {
        float[] load(int tileRow, int tileColumn);
    }

    private static final long MOST_VALUES = 1 << 24;

    private final int height;
    private final int width;
    private final Loader loader;
    private final Map<Long, float[]> kept = new ConcurrentHashMap<>();

    Tiles(int height, int width, Loader loader) {
        this.height = height;
        this.width = width;
        this.loader = loader;
    }

    double at(int row, int column) {
        if (kept.size() > 4 + MOST_VALUES / ((long) height * width)) {
            kept.clear();
        }
        long key = (long) (row / height) << 32 | column / width;
        return kept.computeIfAbsent(key, any -> loader.load(row / height, column / width))[
                row % height * width + column % width];
    }
}
