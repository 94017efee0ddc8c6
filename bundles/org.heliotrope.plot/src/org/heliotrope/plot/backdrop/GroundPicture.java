package org.heliotrope.plot.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.plot.Box;
import org.heliotrope.plot.Palette;
import org.heliotrope.plot.Raster;
import org.heliotrope.plot.Viewport;

/** A picture on the ground. It is kept in halved sizes too, so that a scanned plan's thin lines survive a small scale. */
final class GroundPicture implements Underlay {
    private static final int RED_AND_BLUE = 0xFF00FF;
    private static final int GREEN = 0xFF00;
    private static final int WHOLE = 256;

    private final List<Level> levels = new ArrayList<>();
    private final Phrase remark;

    /** The picture in one size. */
    static final class Level {
        private final int width;
        private final int height;
        private final int[] colours;
        private final WorldFile place;

        Level(int width, int height, int[] colours, WorldFile place) {
            this.width = width;
            this.height = height;
            this.colours = colours;
            this.place = place;
        }

        private Level halved() {
            int columns = (width + 1) / 2;
            int rows = (height + 1) / 2;
            int[] means = new int[columns * rows];
            Arrays.setAll(means, i -> colourAt(i % columns * 2 + 0.5, i / columns * 2 + 0.5));
            return new Level(columns, rows, means, place.countedFrom(0.5, 0.5).thinned(2));
        }

        private boolean covers(double column, double row) {
            return column >= -0.5 && row >= -0.5 && column < width - 0.5 && row < height - 0.5;
        }

        /** Between the four nearest pixels. */
        private int colourAt(double column, double row) {
            int x = (int) (WHOLE * Math.max(0, column));
            int y = (int) (WHOLE * Math.max(0, row));
            int left = x / WHOLE;
            int right = Math.min(width - 1, left + 1);
            int upper = y / WHOLE * width;
            int lower = Math.min(height - 1, y / WHOLE + 1) * width;
            return mix(
                    mix(colours[upper + left], colours[upper + right], x % WHOLE),
                    mix(colours[lower + left], colours[lower + right], x % WHOLE),
                    y % WHOLE);
        }
    }

    GroundPicture(Level full, Phrase remark) {
        this.remark = remark;
        levels.add(full);
        Level level = full;
        while (Math.min(level.width, level.height) > 16) {
            level = level.halved();
            levels.add(level);
        }
    }

    @Override
    public Box extent() {
        Level full = levels.get(0);
        Box extent = Box.EMPTY;
        for (double column : new double[] {-0.5, full.width - 0.5}) {
            for (double row : new double[] {-0.5, full.height - 0.5}) {
                extent = extent.union(Box.around(full.place.eastAt(column, row), full.place.northAt(column, row), 0));
            }
        }
        return extent;
    }

    @Override
    public OptionalDouble statedUnit() {
        return OptionalDouble.empty();
    }

    @Override
    public List<Phrase> remarks() {
        return List.of(remark);
    }

    @Override
    public List<Caption> captionsIn(Box ground) {
        return List.of();
    }

    @Override
    public void paint(Raster raster, Viewport view, double unit, double strength) {
        double pixel = 1 / view.scale() / unit;
        Level level = levelFor(pixel);
        WorldFile place = level.place;
        double columnStep = pixel * place.northPerRow() / place.area();
        double rowStep = -pixel * place.northPerColumn() / place.area();
        int share = (int) (WHOLE * strength);
        for (int y = 0; y < view.height(); y++) {
            double east = view.eastAt(0.5) / unit;
            double north = view.northAt(y + 0.5) / unit;
            double column = place.columnAt(east, north);
            double row = place.rowAt(east, north);
            for (int x = 0; x < view.width(); x++, column += columnStep, row += rowStep) {
                if (level.covers(column, row)) {
                    raster.set(x, y, mix(Palette.PAPER, level.colourAt(column, row), share));
                }
            }
        }
    }

    /** The largest of which no pixel is skipped. */
    private Level levelFor(double pixel) {
        return levels.stream()
                .filter(level -> 1.5 * Math.sqrt(Math.abs(level.place.area())) >= pixel)
                .findFirst()
                .orElse(levels.get(levels.size() - 1));
    }

    /** @param share of the second, in 256ths */
    private static int mix(int first, int second, int share) {
        int redAndBlue = ((first & RED_AND_BLUE) * (WHOLE - share) + (second & RED_AND_BLUE) * share) >>> 8;
        int green = ((first & GREEN) * (WHOLE - share) + (second & GREEN) * share) >>> 8;
        return redAndBlue & RED_AND_BLUE | green & GREEN;
    }
}
