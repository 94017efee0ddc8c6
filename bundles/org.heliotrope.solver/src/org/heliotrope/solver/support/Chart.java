package org.heliotrope.solver.support;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.heliotrope.document.Figure;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.text.RoundNumbers;

/** A framed diagram with round ticks on both axes. */
public final class Chart {
    /** Safe for colour-blind readers (Okabe and Ito). */
    public static final List<Integer> COLOURS = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xE69F00, 0xCC79A7, 0x56B4E9);

    public static final Lettering SMALL = new Lettering(7, 0x667085, false);
    private static final int MOST_TICKS = 12;
    private static final double WIDTH = 470;
    private static final double HEIGHT = 220;
    private static final double LEFT = 44;
    private static final double RIGHT = WIDTH - 56;
    private static final double TOP = 14;
    private static final double BOTTOM = HEIGHT - 26;

    /** @param points x and y of each */
    private record Series(String label, int colour, boolean joined, double[][] points) {}

    private final List<Series> series = new ArrayList<>();
    private final String xTitle;
    private final String yTitle;

    public Chart(String xTitle, String yTitle) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** @param label listed beside the diagram unless it is empty */
    public Chart line(String label, int colour, double[]... points) {
        series.add(new Series(label, colour, true, points));
        return this;
    }

    public Chart dots(String label, int colour, double[]... points) {
        series.add(new Series(label, colour, false, points));
        return this;
    }

    public Figure figure(String caption) {
        return new Figure(caption, WIDTH, HEIGHT, this::draw);
    }

    private void draw(Pen pen) {
        Ink grid = Ink.of(0xE4E7EC, 0.5);
        DoubleUnaryOperator x = axis(0, LEFT, RIGHT, (label, at) -> {
            pen.line(at, TOP, at, BOTTOM, grid);
            pen.text(label, at - pen.width(label, SMALL) / 2, BOTTOM + 10, SMALL);
        });
        DoubleUnaryOperator y = axis(1, BOTTOM, TOP, (label, at) -> {
            pen.line(LEFT, at, RIGHT, at, grid);
            pen.text(label, LEFT - 4 - pen.width(label, SMALL), at + 2.5, SMALL);
        });
        pen.outline(Pen.rectangle(LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP), Ink.of(0x8792A2, 0.6));
        pen.text(xTitle, RIGHT - pen.width(xTitle, SMALL), HEIGHT - 4, SMALL);
        pen.text(yTitle, LEFT, TOP - 5, SMALL);
        double legend = TOP;
        for (Series each : series) {
            for (int i = 0; i < each.points.length; i++) {
                double[] point = each.points[i];
                if (!each.joined) {
                    pen.fill(
                            Pen.ellipse(x.applyAsDouble(point[0]), y.applyAsDouble(point[1]), 1.9, 1.9, 0),
                            each.colour);
                } else if (i > 0) {
                    pen.line(
                            x.applyAsDouble(each.points[i - 1][0]),
                            y.applyAsDouble(each.points[i - 1][1]),
                            x.applyAsDouble(point[0]),
                            y.applyAsDouble(point[1]),
                            Ink.of(each.colour, 1));
                }
            }
            legend += each.label.isEmpty() ? 0 : 10;
            pen.text(each.label, RIGHT + 5, legend, new Lettering(7, each.colour, true));
        }
    }

    /** Draws the ticks of an axis, and returns its mapping to the page. */
    private DoubleUnaryOperator axis(int axis, double from, double to, ObjDoubleConsumer<String> tick) {
        DoubleSummaryStatistics range = series.stream()
                .flatMap(each -> Stream.of(each.points))
                .mapToDouble(point -> point[axis])
                .filter(Double::isFinite)
                .summaryStatistics();
        double span = range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
        double least = range.getMin() - 0.03 * span;
        double step = RoundNumbers.atMost(span / 4);
        DoubleUnaryOperator place = value -> from + (to - from) * (value - least) / (1.06 * span);
        double multiple = Math.ceil(least / step);
        for (int count = 0; count < MOST_TICKS; count++) {
            double value = multiple * step;
            if (value <= least + 1.06 * span) {
                tick.accept(Decimals.upTo(value, 8), place.applyAsDouble(value));
            }
            multiple++;
        }
        return place;
    }
}
