package org.heliotrope.editor.figures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.heliotrope.document.Lettering;
import org.heliotrope.plot.Box;
import org.heliotrope.plot.Furniture;
import org.heliotrope.plot.NetPainter;
import org.heliotrope.plot.Palette;
import org.heliotrope.plot.PlacedPen;
import org.heliotrope.plot.PlotStyle;
import org.heliotrope.plot.Raster;
import org.heliotrope.plot.Viewport;
import org.heliotrope.plot.backdrop.Caption;
import org.heliotrope.plot.backdrop.Underlay;

/** What the net is drawn over. Its pixels are kept while the view stands still, since a tool redraws the map at each move of the mouse. */
public final class BackdropLayer {
    private static final double SMALLEST_CAPITAL = 4;
    private static final double LARGEST_CAPITAL = 400;
    private static final int MOST_CAPTIONS = 1500;
    /** Captions are set in one font, and scaled. Its capitals are so high. */
    private static final double EM = 24;

    private static final double CAPITAL = 0.72 * EM;

    /**
     * @param unit the metres in a unit of its coordinates
     * @param strength from 0 for nothing to 1 for its full colour
     */
    public record Shown(Underlay underlay, double unit, double strength) {}

    private record Painted(List<Object> state, Raster raster) {}

    private Optional<Shown> shown = Optional.empty();
    private Optional<Painted> painted = Optional.empty();
    private String note = "";

    /** @param remark for the map's corner, such as why there is nothing to show */
    public void show(Optional<Shown> next, String remark) {
        if (!next.equals(shown)) {
            painted = Optional.empty();
        }
        shown = next;
        note = remark;
    }

    public String note() {
        return note;
    }

    /** Where it lies, in metres; empty if there is none. */
    public Box extent() {
        return shown.map(any -> any.underlay.extent().scaled(any.unit)).orElse(Box.EMPTY);
    }

    /** A schematic has no place on the ground. */
    boolean showsUnder(NetPainter painter) {
        return shown.isPresent()
                && painter.style().shows(PlotStyle.Layer.BACKDROP)
                && !painter.plan().isSchematic();
    }

    /** On the grid, with so many pixels to a unit of the view. It is not to be drawn on. */
    Raster raster(NetPainter painter, int density) {
        Viewport view = painter.view();
        boolean hasGrid = painter.style().shows(PlotStyle.Layer.GRID);
        List<Object> state = List.of(
                view, density, hasGrid, painter.plan().network().settings().lengthUnit());
        if (painted.filter(last -> last.state.equals(state)).isEmpty()) {
            Viewport dense =
                    view.withScale(density * view.scale()).resized(density * view.width(), density * view.height());
            Raster raster = new Raster((int) dense.width(), (int) dense.height());
            if (hasGrid) {
                new Furniture(painter.plan(), view).drawGrid(new PlacedPen(raster, 0, 0, density));
            }
            shown.ifPresent(any -> any.underlay.paint(raster, dense, any.unit, any.strength));
            painted = Optional.of(new Painted(state, raster));
        }
        return painted.orElseThrow().raster;
    }

    /** The texts that are large enough to be read, the largest first. */
    void drawCaptions(SwtPen pen, Viewport view) {
        Shown backdrop = shown.orElseThrow();
        double unit = backdrop.unit;
        double scale = unit * view.scale();
        Lettering lettering = new Lettering(EM, Palette.faded(Palette.BACKDROP, backdrop.strength), false);
        List<Caption> legible = backdrop.underlay.captionsIn(view.ground(0).scaled(1 / unit)).stream()
                .filter(caption ->
                        caption.height() * scale >= SMALLEST_CAPITAL && caption.height() * scale <= LARGEST_CAPITAL)
                .sorted(Comparator.comparingDouble(Caption::height).reversed())
                .limit(MOST_CAPTIONS)
                .toList();
        for (Caption caption : legible) {
            double start = -caption.anchor() * pen.width(caption.text(), lettering);
            pen.turnedText(
                    caption.text(),
                    start,
                    lettering,
                    new SwtPen.Place(
                            view.x(unit * caption.x()),
                            view.y(unit * caption.y()),
                            caption.height() * scale / CAPITAL,
                            caption.angle()));
        }
    }
}
