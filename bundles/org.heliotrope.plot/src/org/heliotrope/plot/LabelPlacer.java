package org.heliotrope.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.geodesy.Angles;

/** Sets each name in the widest gap between its point's lines that is free of other names and symbols, or not at all. */
final class LabelPlacer {
    private static final Lettering NAME = new Lettering(12, Palette.TEXT, false);
    private static final Lettering CONTROL_NAME = new Lettering(12, Palette.TEXT, true);
    private static final int DIRECTIONS = 8;
    private static final double GRID_LABEL_BAND = 16;
    private static final int LONGEST_NAME = 28;

    private final NetPainter painter;
    private final Pen pen;
    private final List<Box> taken = new ArrayList<>();

    LabelPlacer(NetPainter painter, Pen pen) {
        this.painter = painter;
        this.pen = pen;
    }

    void draw(int[] points) {
        Arrays.stream(points)
                .forEach(point -> taken.add(Box.around(painter.x(point), painter.y(point), PointSymbol.REACH - 2)));
        Arrays.stream(points)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                point -> !painter.plan().point(point).symbol().isControl())
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(this::draw);
    }

    private void draw(int index) {
        PlanPoint point = painter.plan().point(index);
        String name =
                point.name().length() > LONGEST_NAME ? point.name().substring(0, LONGEST_NAME - 1) + "…" : point.name();
        Lettering lettering = point.symbol().isControl() ? CONTROL_NAME : NAME;
        double width = pen.width(name, lettering);
        Box sheet = new Box(
                0,
                painter.style().shows(PlotStyle.Layer.GRID) ? GRID_LABEL_BAND : 0,
                painter.view().width(),
                painter.view().height());
        for (double angle : directions(index)) {
            double gap = PointSymbol.REACH + 3 + clearance(point, angle);
            double x = painter.x(index) + gap * Math.sin(angle) + width / 2 * Math.rint(Math.sin(angle));
            double y = painter.y(index) - gap * Math.cos(angle) - lettering.size() / 2 * Math.rint(Math.cos(angle));
            Box box = new Box(x - width / 2 - 1, y - lettering.size() / 2, x + width / 2 + 1, y + lettering.size() / 2);
            if (sheet.contains(box) && taken.stream().noneMatch(box::meets)) {
                taken.add(box);
                pen.fill(Pen.rectangle(box.minX(), box.minY(), box.width(), box.height()), Palette.PAPER);
                pen.text(name, box.minX() + 1, y + 0.36 * lettering.size(), lettering);
                return;
            }
        }
    }

    /** How far the point's ellipse reaches past its symbol in a direction, up to a limit. */
    private double clearance(PlanPoint point, double angle) {
        double scale = painter.style().shows(PlotStyle.Layer.ELLIPSES) ? painter.ellipseScale() : 0;
        double reach = point.ellipse()
                .map(e -> Math.hypot(e.a() * Math.cos(angle - e.azimuth()), e.b() * Math.sin(angle - e.azimuth())))
                .orElse(point.heightSigma() > 0 && Math.abs(Math.sin(angle)) < 0.1 ? point.heightSigma() : 0);
        return Math.max(0, Math.min(24, reach * scale - PointSymbol.REACH));
    }

    /** Azimuths, the farthest from any line first. */
    private List<Double> directions(int point) {
        double[] lines = painter.plan()
                .neighbours(point)
                .limit(32)
                .mapToDouble(
                        other -> Math.atan2(painter.x(other) - painter.x(point), painter.y(point) - painter.y(other)))
                .toArray();
        double[] room = new double[DIRECTIONS + 1];
        Arrays.setAll(
                room,
                k -> Arrays.stream(lines)
                        .map(line -> Math.abs(Angles.signed(line - k * Angles.TURN / DIRECTIONS)))
                        .min()
                        .orElse(0));
        return IntStream.rangeClosed(1, DIRECTIONS)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -room[k]))
                .map(k -> k * Angles.TURN / DIRECTIONS)
                .toList();
    }
}
