package org.heliotrope.plot;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.plot.layer.MapLayer;
import org.heliotrope.plot.layer.MapSheet;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.registry.Extension;

/** The layers of plug-ins over one view of a net. One that breaks down says so on the map, and the others are still drawn. */
record PluginLayers(NetPainter painter) implements MapSheet {
    private static final Lettering COMPLAINT = new Lettering(11, Palette.VERMILION, true);

    void draw(Pen pen) {
        double complaintAt = 34;
        for (Extension<MapLayer> layer : Extension.all("org.heliotrope.plot.mapLayers", MapLayer.class)) {
            try {
                layer.create().draw(pen, this);
            } catch (RuntimeException | LinkageError fault) {
                pen.text(layer.name() + " (" + layer.plugin() + "): " + fault, 60, complaintAt, COMPLAINT);
                complaintAt += 14;
            }
        }
    }

    @Override
    public Snapshot network() {
        return painter.plan().network();
    }

    @Override
    public Optional<Result> result() {
        return painter.plan()
                .result()
                .filter(result -> result.isSolved() && painter.style().results() == PlotStyle.Freshness.CURRENT);
    }

    @Override
    public Optional<Vector2D> placeOf(String point) {
        int index = network().indexOf(point);
        return index < 0 ? Optional.empty() : Optional.of(new Vector2D(painter.x(index), painter.y(index)));
    }

    @Override
    public Vector2D placeOf(Triple coordinates) {
        Axes axes = network().frame().axes();
        return new Vector2D(
                painter.view().x(axes.east(coordinates.x(), coordinates.y())),
                painter.view().y(axes.north(coordinates.x(), coordinates.y())));
    }

    @Override
    public double scale() {
        return painter.view().scale();
    }
}
