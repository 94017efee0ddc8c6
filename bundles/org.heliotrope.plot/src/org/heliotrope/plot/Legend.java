package org.heliotrope.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.model.text.RoundNumbers;
import org.heliotrope.solver.Overlay;

/** Explains those symbols, marks, colours and scales that a plot uses. */
public final class Legend {
    /** The width of a column of entries. */
    public static final double WIDTH = 186;

    private static final double ROW = 18;
    private static final double PADDING = 6;
    private static final double SAMPLE = 34;
    private static final Lettering TEXT = new Lettering(11, Palette.TEXT, false);

    /** Draws a sample with its left end at (x, y). */
    private interface Sample {
        void draw(Pen pen, double x, double y);
    }

    private record Entry(String text, Sample sample) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Locale language;
    private final LengthUnit unit;

    public Legend(NetPainter painter, Locale language) {
        this.language = language;
        unit = painter.plan().network().settings().lengthUnit();
        PlanSummary summary = painter.plan().summary();
        addSymbols(summary);
        if (painter.isDetailed()) {
            addMarks(summary);
        }
        addLines(painter, summary);
        if (painter.style().shows(PlotStyle.Layer.ELLIPSES)) {
            addScale(
                    summary.hasEllipses() ? "ellipses" : "heights",
                    painter.ellipseScale(),
                    painter.resultInk(Palette.ACCENT));
        }
        if (painter.style().shows(PlotStyle.Layer.RELATIVE_ELLIPSES) && summary.hasEllipses()) {
            addScale("relative", painter.ellipseScale(), painter.resultInk(Palette.BLUE));
        }
        addScale("shifts", painter.shiftScale(), painter.resultInk(Palette.GREEN));
        addScale("differences", new OverlayPainter(painter).shiftScale(), OverlayPainter.ink(Overlay.Kind.SHIFT));
        addOverlays(painter.plan().overlays());
    }

    private void addSymbols(PlanSummary summary) {
        for (PointSymbol symbol : summary.symbols()) {
            if (symbol != PointSymbol.FOLDED) {
                add("point", symbol, (pen, x, y) -> symbol.draw(pen, x + SAMPLE / 2, y + 1, false));
            }
        }
    }

    private void addMarks(PlanSummary summary) {
        for (Mark mark : Mark.ALL) {
            if ((summary.marks() & mark.bit()) != 0) {
                add("mark", mark, (pen, x, y) -> {
                    pen.line(x, y, x + SAMPLE, y, LineClass.PLAIN.ink);
                    mark.draw(pen, x + SAMPLE / 3, y, 1, 0, Palette.LINE);
                });
            }
        }
    }

    private void addLines(NetPainter painter, PlanSummary summary) {
        PlotStyle.Colouring colouring = painter.style().colouring();
        List<LineClass> used = new ArrayList<>();
        if (painter.isJudged() && (summary.hasTestValues() || colouring != PlotStyle.Colouring.TEST_VALUE)) {
            used.addAll(LineClass.of(colouring));
        }
        if (summary.hasUnused()) {
            used.add(LineClass.UNUSED);
        }
        for (LineClass looks : used) {
            add("line", looks, (pen, x, y) -> pen.line(x, y, x + SAMPLE, y, looks.ink));
        }
    }

    /** Shifts have a scale instead. */
    private void addOverlays(List<Overlay> overlays) {
        List<Overlay.Kind> kinds =
                overlays.stream().map(Overlay::kind).distinct().toList();
        for (Overlay.Kind kind : kinds) {
            Ink ink = OverlayPainter.ink(kind);
            if (kind == Overlay.Kind.ASTRONOMIC_STATION) {
                add("overlay", kind, (pen, x, y) -> pen.outline(Pen.ellipse(x + SAMPLE / 2, y, 6, 6, 0), ink));
            } else if (kind != Overlay.Kind.SHIFT) {
                add("overlay", kind, (pen, x, y) -> pen.line(x, y, x + SAMPLE, y, ink));
            }
        }
    }

    public double height(int columns) {
        return entries.isEmpty() ? 0 : rows(columns) * ROW + 2 * PADDING;
    }

    public void draw(Pen pen, double left, double top, int columns, double columnWidth) {
        for (int i = 0; i < entries.size(); i++) {
            double x = left + PADDING + 2 + i / rows(columns) * columnWidth;
            double y = top + PADDING + (i % rows(columns) + 0.5) * ROW;
            entries.get(i).sample.draw(pen, x, y);
            pen.text(entries.get(i).text, x + SAMPLE + 8, y + 4, TEXT);
        }
    }

    private int rows(int columns) {
        return (entries.size() + columns - 1) / columns;
    }

    private void add(String kind, Enum<?> constant, Sample sample) {
        entries.add(new Entry(
                Furniture.WORDS.text(language, kind + "." + constant.name().toLowerCase(Locale.ROOT)), sample));
    }

    private void addScale(String key, double scale, Ink ink) {
        if (scale > 0) {
            double value = RoundNumbers.atMost(SAMPLE / scale / unit.smallMetres());
            double length = value * unit.smallMetres() * scale;
            entries.add(new Entry(
                    Furniture.WORDS.text(language, key, Furniture.number(value) + " " + unit.smallSymbol()),
                    (pen, x, y) -> {
                        double left = x + (SAMPLE - length) / 2;
                        pen.line(left, y, left + length, y, ink);
                        pen.line(left, y - 3, left, y + 3, ink);
                        pen.line(left + length, y - 3, left + length, y + 3, ink);
                    }));
        }
    }
}
