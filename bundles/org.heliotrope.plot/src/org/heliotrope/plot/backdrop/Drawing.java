package org.heliotrope.plot.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Pen;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.plot.Box;
import org.heliotrope.plot.BoxIndex;
import org.heliotrope.plot.Palette;
import org.heliotrope.plot.Raster;
import org.heliotrope.plot.Viewport;

/** The lines and texts of a CAD file, with a spatial index. They are drawn in one colour that the net does not use. */
final class Drawing implements Underlay {
    private static final double TOLERANCE_IN_PIXELS = 0.2;
    private static final double STRAY_SHARE = 0.02;
    private static final double STRAY_SPREAD = 20;

    private final List<Curve> curves;
    private final List<Caption> captions;
    private final OptionalDouble unit;
    private final List<Phrase> remarks;
    private final Box extent;
    private final BoxIndex curveBoxes;
    private final BoxIndex captionBoxes;

    Drawing(List<Curve> curves, List<Caption> captions, OptionalDouble unit, List<Phrase> remarks) {
        this.curves = curves;
        this.captions = captions;
        this.unit = unit;
        this.remarks = remarks;
        List<Box> boxes = new ArrayList<>();
        curves.forEach(curve -> boxes.add(curve.box()));
        captions.forEach(caption -> boxes.add(Box.around(caption.x(), caption.y(), caption.height())));
        Box whole = boxes.stream().reduce(Box.EMPTY, Box::union);
        extent = withoutStrays(boxes, whole);
        curveBoxes = new BoxIndex(curves.size(), boxes::get, whole);
        captionBoxes = new BoxIndex(captions.size(), i -> captions.get(i).box(), whole);
    }

    @Override
    public Box extent() {
        return extent;
    }

    @Override
    public OptionalDouble statedUnit() {
        return unit;
    }

    @Override
    public List<Phrase> remarks() {
        return remarks;
    }

    @Override
    public List<Caption> captionsIn(Box ground) {
        return Arrays.stream(captionBoxes.find(ground)).mapToObj(captions::get).toList();
    }

    List<Curve> curves() {
        return curves;
    }

    @Override
    public void paint(Raster raster, Viewport view, double metres, double strength) {
        Ink ink = Ink.of(Palette.faded(Palette.BACKDROP, strength), 1);
        double tolerance = TOLERANCE_IN_PIXELS / view.scale() / metres;
        for (int index : curveBoxes.find(view.ground(1).scaled(1 / metres))) {
            double[] corners = curves.get(index).corners(tolerance);
            double x = view.x(metres * corners[0]);
            double y = view.y(metres * corners[1]);
            if (corners.length == 2) {
                raster.fill(
                        Pen.rectangle(x - ink.width(), y - ink.width(), 2 * ink.width(), 2 * ink.width()),
                        ink.colour());
            }
            for (int i = 2; i < corners.length; i += 2) {
                double nextX = view.x(metres * corners[i]);
                double nextY = view.y(metres * corners[i + 1]);
                if (i == corners.length - 2 || Math.abs(nextX - x) + Math.abs(nextY - y) > 1) {
                    view.clippedLine(raster, x, y, nextX, nextY, ink);
                    x = nextX;
                    y = nextY;
                }
            }
        }
    }

    /** Leaves out what lies many times farther off than all the rest is wide. */
    private static Box withoutStrays(List<Box> boxes, Box whole) {
        int strays = (int) (STRAY_SHARE * boxes.size());
        int last = boxes.size() - 1 - strays;
        Box core = new Box(
                ranked(boxes, Box::minX, strays),
                ranked(boxes, Box::minY, strays),
                ranked(boxes, Box::maxX, last),
                ranked(boxes, Box::maxY, last));
        Box near = Box.around(core.minX(), core.minY(), STRAY_SPREAD * Math.max(core.width(), core.height()));
        Box kept = boxes.stream().filter(near::contains).reduce(Box.EMPTY, Box::union);
        return kept.width() + kept.height() > 0 ? kept : whole;
    }

    private static double ranked(List<Box> boxes, ToDoubleFunction<Box> side, int rank) {
        return boxes.stream().mapToDouble(side).sorted().toArray()[rank];
    }
}
