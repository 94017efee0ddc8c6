package org.heliotrope.editor.figures;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Display;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.editor.words.Words;
import org.heliotrope.plot.Furniture;
import org.heliotrope.plot.Legend;
import org.heliotrope.plot.NetPainter;
import org.heliotrope.plot.Palette;
import org.heliotrope.plot.PlotStyle;
import org.heliotrope.plot.Raster;
import org.heliotrope.plot.Viewport;

/** What is drawn under, between and over the figures of points and lines. */
public final class MapLayers {
    private static final Words WORDS = new Words(MapLayers.class);
    private static final Ink SELECTED_LINE = Ink.of(Palette.SELECTION, 9);
    private static final double HALO = 14;
    private static final double MARGIN = 10;

    private final Frame frame;
    private final BackdropLayer backdrop = new BackdropLayer();
    private BitSet selectedPoints = new BitSet();
    private BitSet selectedLines = new BitSet();

    public MapLayers(Frame frame) {
        this.frame = frame;
    }

    public void setSelection(IntStream points, IntStream lines) {
        selectedPoints = points.collect(BitSet::new, BitSet::set, BitSet::or);
        selectedLines = lines.collect(BitSet::new, BitSet::set, BitSet::or);
    }

    public BackdropLayer backdrop() {
        return backdrop;
    }

    /** The backdrop, the grid and the selection's halos; and the whole net, if there is too much in view for figures. */
    public void drawGround(SwtPen pen) {
        NetPainter painter = frame.painter();
        if (!painter.isDetailed()) {
            drawOverview(pen, painter);
            return;
        }
        if (backdrop.showsUnder(painter)) {
            int density = Math.max(
                    1, Math.round(Display.getCurrent().getPrimaryMonitor().getZoom() / 100f));
            pen.image(backdrop.raster(painter, density), density);
            backdrop.drawCaptions(pen, painter.view());
        } else {
            drawGrid(pen);
        }
        painter.linesInView().filter(selectedLines::get).forEach(line -> painter.strokeLine(pen, line, SELECTED_LINE));
        painter.pointsInView()
                .filter(selectedPoints::get)
                .forEach(point ->
                        pen.fill(Pen.ellipse(painter.x(point), painter.y(point), HALO, HALO, 0), Palette.SELECTION));
    }

    public void drawResults(Pen pen) {
        if (frame.painter().isDetailed()) {
            frame.painter().drawResults(pen);
        }
    }

    public void drawForeground(Pen pen) {
        NetPainter painter = frame.painter();
        Viewport view = painter.view();
        Legend legend = new Legend(painter, Words.language());
        new Furniture(painter.plan(), view).drawWithLabels(pen, painter, Words.language(), any -> {
            drawLegend(any, legend);
            drawNote(any);
        });
        if (painter.plan().bounds().isEmpty() && !backdrop.showsUnder(painter)) {
            String advice = WORDS.text("empty");
            Lettering lettering = new Lettering(13, Palette.QUIET_TEXT, false);
            pen.text(advice, (view.width() - pen.width(advice, lettering)) / 2, view.height() / 2, lettering);
        }
    }

    private void drawOverview(SwtPen pen, NetPainter painter) {
        Viewport view = painter.view();
        Raster raster;
        if (backdrop.showsUnder(painter)) {
            raster = backdrop.raster(painter, 1).copy();
        } else {
            raster = new Raster((int) view.width(), (int) view.height());
            drawGrid(raster);
        }
        painter.drawOverview(raster);
        selectedLines.stream().forEach(line -> painter.strokeLine(raster, line, Ink.of(Palette.ACCENT, 2)));
        double size = selectedPoints.cardinality() > 1000 ? 2 : 7;
        painter.pointsInView()
                .filter(selectedPoints::get)
                .forEach(point -> raster.fill(
                        Pen.rectangle(painter.x(point) - size / 2, painter.y(point) - size / 2, size, size),
                        Palette.ACCENT));
        pen.image(raster, 1);
        painter.drawControl(pen);
    }

    private void drawLegend(Pen pen, Legend legend) {
        Viewport view = frame.painter().view();
        if (frame.painter().style().shows(PlotStyle.Layer.LEGEND) && legend.height(1) > 0) {
            double[] card = Pen.rectangle(
                    view.width() - Legend.WIDTH - MARGIN + 0.5,
                    view.height() - legend.height(1) - MARGIN + 0.5,
                    Legend.WIDTH,
                    legend.height(1));
            pen.fill(card, Palette.PAPER);
            pen.outline(card, Ink.of(Palette.RULE, 1));
            legend.draw(pen, card[0], card[1], 1, Legend.WIDTH);
        }
    }

    private void drawNote(Pen pen) {
        if (!backdrop.note().isEmpty() && frame.painter().style().shows(PlotStyle.Layer.BACKDROP)) {
            Lettering lettering = new Lettering(12, Palette.TEXT, false);
            double[] card = Pen.rectangle(MARGIN + 0.5, 22.5, pen.width(backdrop.note(), lettering) + 16, 24);
            pen.fill(card, Palette.PAPER);
            pen.outline(card, Ink.of(Palette.AMBER, 1));
            pen.text(backdrop.note(), card[0] + 8, card[1] + 16, lettering);
        }
    }

    private void drawGrid(Pen pen) {
        if (frame.painter().style().shows(PlotStyle.Layer.GRID)) {
            new Furniture(frame.painter().plan(), frame.painter().view()).drawGrid(pen);
        }
    }
}
