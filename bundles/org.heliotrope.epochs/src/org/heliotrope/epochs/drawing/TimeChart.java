package org.heliotrope.epochs.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.epochs.analysis.Course;
import org.heliotrope.epochs.analysis.Displacement;
import org.heliotrope.epochs.analysis.EpochComparison;
import org.heliotrope.epochs.numbers.Shift;
import org.heliotrope.epochs.project.Limit;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.RoundNumbers;
import org.heliotrope.plot.Box;
import org.heliotrope.plot.Palette;

/** The displacement of one point over time, with the confidence interval of each component and the user's limits. */
public final class TimeChart {
    private static final Catalog WORDS = ArrowMap.WORDS;
    private static final Lettering SMALL = new Lettering(10, Palette.QUIET_TEXT, false);
    private static final Ink GRID = Ink.of(0xE4E7EC, 0.8);
    private static final double LEFT = 40;
    private static final double TOP = 20;
    private static final double MARGIN = 18;

    /** The limits of a component hold on both sides of zero. */
    private record Series(String key, double[] direction, int colour, Optional<Limit.Component> component) {}

    private final EpochComparison comparison;
    private final Course course;
    private final LengthUnit unit;
    private final List<Series> series = new ArrayList<>();

    public TimeChart(EpochComparison comparison, Course course) {
        this.comparison = comparison;
        this.course = course;
        unit = comparison.first().settings().lengthUnit();
        Optional<Displacement> onAxis = comparison.pairs().stream()
                .flatMap(pair -> pair.displacements().stream())
                .filter(point -> point.name().equals(course.name()) && !Double.isNaN(point.azimuth()))
                .findFirst();
        if (onAxis.isPresent()) {
            series.add(new Series("along", onAxis.get().along(), Palette.SKY, Optional.of(Limit.Component.ALONG)));
            series.add(new Series("across", onAxis.get().across(), Palette.BLUE, Optional.of(Limit.Component.ACROSS)));
        } else if (course.velocity().hasPlan()) {
            series.add(new Series("north", Shift.NORTH, Palette.BLUE, Optional.empty()));
            series.add(new Series("east", Shift.EAST, Palette.SKY, Optional.empty()));
        }
        if (course.velocity().hasHeight()) {
            series.add(new Series("up", Shift.UP, Palette.GREEN, Optional.of(Limit.Component.HEIGHT)));
        }
    }

    public void draw(Pen pen, double width, double height, Locale language) {
        double[] times = comparison.times();
        double right = width - MARGIN;
        double bottom = height - MARGIN;
        double span = times[times.length - 1] - times[0];
        IntToDoubleFunction x = epoch -> LEFT + 10 + (right - LEFT - 20) * (times[epoch - 1] - times[0]) / span;
        DoubleSummaryStatistics range = range();
        double least = range.getMin() - 0.06 * (range.getMax() - range.getMin());
        double most = range.getMax() + 0.06 * (range.getMax() - range.getMin());
        DoubleUnaryOperator y = metres -> bottom - (bottom - TOP) * (metres - least) / (most - least);

        double step = RoundNumbers.atMost((most - least) / 2.5 / unit.smallMetres());
        for (double n = Math.ceil(least / unit.smallMetres() / step); n * step * unit.smallMetres() <= most; n++) {
            double at = y.applyAsDouble(n * step * unit.smallMetres());
            String label = Decimals.upTo(n * step, 8);
            pen.line(LEFT, at, right, at, n == 0 ? Ink.of(Palette.LINE, 0.8) : GRID);
            pen.text(label, LEFT - 4 - pen.width(label, SMALL), at + 3.5, SMALL);
        }
        drawDates(pen, x, bottom, width);
        drawLimits(pen, comparison.choices().warning(), Tint.WARNING, y, new Box(LEFT, TOP, right, bottom), language);
        drawLimits(pen, comparison.choices().alarm(), Tint.ALARM, y, new Box(LEFT, TOP, right, bottom), language);
        pen.outline(Pen.rectangle(LEFT, TOP, right - LEFT, bottom - TOP), Ink.of(Palette.LINE, 0.8));
        pen.text(unit.smallSymbol(), LEFT - 4 - pen.width(unit.smallSymbol(), SMALL), TOP - 6, SMALL);
        pen.text(course.name(), LEFT + 4, TOP - 6, new Lettering(12, Palette.TEXT, true));
        double labelEnd = right;
        for (int k = series.size() - 1; k >= 0; k--) {
            Lettering lettering = new Lettering(10, series.get(k).colour, true);
            String label = WORDS.text(language, series.get(k).key);
            labelEnd -= pen.width(label, lettering);
            pen.text(label, labelEnd, TOP - 6, lettering);
            labelEnd -= 10;
            drawSeries(pen, series.get(k), x, y, 3.0 * k - 1.5 * (series.size() - 1));
        }
    }

    private void drawLimits(Pen pen, List<Limit> limits, Tint tint, DoubleUnaryOperator y, Box frame, Locale language) {
        int colour = tint.ink().colour();
        for (Limit limit : limits.stream().filter(this::isShown).toList()) {
            for (double at : new double[] {y.applyAsDouble(limit.metres()), y.applyAsDouble(-limit.metres())}) {
                if (at > frame.minY() && at < frame.maxY()) {
                    pen.line(frame.minX(), at, frame.maxX(), at, new Ink(colour, 1, true));
                    String label =
                            WORDS.text(language, "limit." + limit.component().id());
                    pen.text(
                            label,
                            frame.minX() + 3,
                            at < frame.minY() + 10 ? at + 9 : at - 2,
                            new Lettering(8.5, colour, false));
                }
            }
        }
    }

    /** A limit of the whole displacement is one of a component only where there is no other. */
    private boolean isShown(Limit limit) {
        return limit.component() == Limit.Component.TOTAL && series.size() == 1
                || series.stream().anyMatch(each -> each.component.equals(Optional.of(limit.component())));
    }

    private DoubleSummaryStatistics range() {
        DoubleStream.Builder ends =
                DoubleStream.builder().add(-0.1 * unit.smallMetres()).add(0.0001);
        for (Series each : series) {
            for (Shift shift : course.shifts().values()) {
                ends.add(shift.along(each.direction) - interval(shift, each));
                ends.add(shift.along(each.direction) + interval(shift, each));
            }
        }
        return ends.build().filter(Double::isFinite).summaryStatistics();
    }

    private double interval(Shift shift, Series each) {
        return comparison.overAll().confidenceFactor(1) * shift.sigmaAlong(each.direction);
    }

    private void drawDates(Pen pen, IntToDoubleFunction x, double bottom, double width) {
        double free = 0;
        for (int epoch = 1; epoch <= comparison.monitoring().epochs().size(); epoch++) {
            String label = comparison.isDated()
                    ? comparison.monitoring().epochs().get(epoch - 1).dateText()
                    : String.valueOf(epoch);
            double at = x.applyAsDouble(epoch);
            double left = Math.min(width - pen.width(label, SMALL), at - pen.width(label, SMALL) / 2);
            pen.line(at, TOP, at, bottom, GRID);
            if (left >= free) {
                pen.text(label, left, bottom + 13, SMALL);
                free = left + pen.width(label, SMALL) + 6;
            }
        }
    }

    /** @param aside keeps the intervals of the components from covering each other */
    private void drawSeries(Pen pen, Series each, IntToDoubleFunction x, DoubleUnaryOperator y, double aside) {
        double lastX = x.applyAsDouble(1);
        double lastY = y.applyAsDouble(0);
        for (Map.Entry<Integer, Shift> visit : course.shifts().entrySet()) {
            double value = visit.getValue().along(each.direction);
            if (Double.isNaN(value)) {
                continue;
            }
            double interval = interval(visit.getValue(), each);
            double atX = x.applyAsDouble(visit.getKey()) + aside;
            pen.line(lastX, lastY, atX, y.applyAsDouble(value), Ink.of(each.colour, 1.5));
            pen.line(
                    atX,
                    y.applyAsDouble(value - interval),
                    atX,
                    y.applyAsDouble(value + interval),
                    Ink.of(each.colour, 0.9));
            lastX = atX;
            lastY = y.applyAsDouble(value);
            pen.fill(Pen.ellipse(lastX, lastY, 2.5, 2.5, 0), each.colour);
        }
    }
}
