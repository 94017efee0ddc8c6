package org.heliotrope.plot;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.model.snapshot.EarthData;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.RoundNumbers;

/** The grid, the scale bar and the north arrow. A schematic plan has none of them. */
public final class Furniture {
    static final Catalog WORDS = new Catalog(Furniture.class);
    static final Lettering SMALL = new Lettering(10.5, Palette.QUIET_TEXT, false);

    private static final double LEAST_GRID_STEP = 90;
    private static final double LONGEST_BAR = 130;

    private final NetPlan plan;
    private final Viewport view;
    private final LengthUnit unit;

    public Furniture(NetPlan plan, Viewport view) {
        this.plan = plan;
        this.view = view;
        unit = plan.network().settings().lengthUnit();
    }

    static String number(double value) {
        return Decimals.upTo(value, 8);
    }

    public void drawGrid(Pen pen) {
        Ink ink = Ink.of(Palette.GRID, 1);
        forGridLines(
                east -> pen.line(view.x(east), 0, view.x(east), view.height(), ink),
                north -> pen.line(0, view.y(north), view.width(), view.y(north), ink));
    }

    /**
     * Draws what lies over the net: the points' names, and around them the grid's labels, the scale bar and the north arrow.
     *
     * @param more what else lies on the sheet
     */
    public void drawWithLabels(Pen pen, NetPainter painter, Locale language, Consumer<Pen> more) {
        Consumer<Pen> around = any -> {
            if (painter.style().shows(PlotStyle.Layer.GRID)) {
                drawGridLabels(any);
            }
            drawScaleAndNorth(any, language);
            more.accept(any);
        };
        double noteX = LONGEST_BAR + 80;
        double noteY = view.height() - 8;
        int omitted = painter.drawLabels(
                pen, around.andThen(any -> any.text(WORDS.text(language, "unnamed", 100), noteX, noteY, SMALL)));
        if (omitted > 0 && painter.isDetailed()) {
            pen.text(WORDS.text(language, "unnamed", omitted), noteX, noteY, SMALL);
        }
        around.accept(pen);
    }

    /** Writes at each grid line the coordinate that is constant along it, in the net's own axes. */
    private void drawGridLabels(Pen pen) {
        forGridLines(
                east -> {
                    String label = gridLabel(0, 1, east);
                    if (view.x(east) + pen.width(label, SMALL) < view.width() - 45) {
                        pen.text(label, view.x(east) + 4, 13, SMALL);
                    }
                },
                north -> {
                    if (view.y(north) > 34 && view.y(north) < view.height() - 40) {
                        pen.text(gridLabel(1, 0, north), 4, view.y(north) - 4, SMALL);
                    }
                });
    }

    /** For a place so far along the unit vector (north, east). An axis that runs south or west goes by its letter. */
    private String gridLabel(int north, int east, double metres) {
        Axes axes = plan.network().frame().axes();
        double sign = axes.x(north, east) + axes.y(north, east);
        String heading = north == 1 ? "N " : "E ";
        String letter = axes.x(north, east) != 0 ? "x " : "y ";
        return (sign > 0 ? heading : letter) + number(sign * metres / unit.metres());
    }

    private void drawScaleAndNorth(Pen pen, Locale language) {
        if (plan.isSchematic()) {
            pen.text(WORDS.text(language, "schematic"), 12, view.height() - 14, SMALL);
        } else {
            drawScaleAndNorth(pen, view, unit);
        }
    }

    public static void drawScaleAndNorth(Pen pen, Viewport view, LengthUnit unit) {
        double y = view.height() - 14;
        double length = RoundNumbers.atMost(LONGEST_BAR / view.scale() / unit.metres());
        double width = length * unit.metres() * view.scale();
        Ink ink = Ink.of(Palette.TEXT, 1);
        pen.fill(Pen.rectangle(12, y, width, 4), Palette.PAPER);
        pen.fill(Pen.rectangle(12, y, width / 2, 4), Palette.TEXT);
        pen.outline(Pen.rectangle(12, y, width, 4), ink);
        Lettering lettering = new Lettering(11, Palette.TEXT, false);
        pen.text(distance(length, unit), 12 + width + 6, y + 6, lettering);

        double x = view.width() - 22;
        double[] arrow = {x, 26, x + 7, 50, x, 44, x - 7, 50};
        pen.fill(arrow, Palette.PAPER);
        pen.fill(Arrays.copyOf(arrow, 6), Palette.TEXT);
        pen.outline(arrow, ink);
        pen.text("N", x - pen.width("N", lettering) / 2, 21, lettering);
    }

    private static String distance(double length, LengthUnit unit) {
        if (unit == LengthUnit.METRE && (length >= 1000 || length < 1)) {
            return length < 1 ? number(length * 1000) + " mm" : number(length / 1000) + " km";
        }
        return number(length) + " " + unit.symbol();
    }

    private void forGridLines(DoubleConsumer atEast, DoubleConsumer atNorth) {
        Optional<EarthData> earth = plan.network().frame().earth();
        boolean isFittedPlane = earth.isPresent() && earth.get().system().grid().isEmpty();
        if (plan.isSchematic() || isFittedPlane) {
            return;
        }
        double step = RoundNumbers.atMost(2.5 * LEAST_GRID_STEP / view.scale() / unit.metres()) * unit.metres();
        Box ground = view.ground(0);
        for (int i = 0; i <= ground.width() / step + 1; i++) {
            double east = (Math.ceil(ground.minX() / step) + i) * step;
            if (east <= ground.maxX()) {
                atEast.accept(east);
            }
        }
        for (int i = 0; i <= ground.height() / step + 1; i++) {
            double north = (Math.ceil(ground.minY() / step) + i) * step;
            if (north <= ground.maxY()) {
                atNorth.accept(north);
            }
        }
    }
}
