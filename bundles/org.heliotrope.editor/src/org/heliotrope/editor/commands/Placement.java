package org.heliotrope.editor.commands;

import java.util.Collection;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Point;
import org.heliotrope.model.access.Frames;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.FrameData;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.plot.NetPlan;
import org.heliotrope.plot.PlanPoint;

/** Changes to where points are drawn. */
public final class Placement {
    private Placement() {}

    /** Moves points on the map: their approximate position, or their sketch if the map has no position for them. */
    public static void move(Edit edit, NetPlan plan, Collection<Point> points, double east, double north) {
        Axes axes = plan.network().frame().axes();
        for (Point point : points) {
            int index = plan.network().indexOf(point.getName());
            if (index < 0 || PointEdits.isControl(point)) {
                continue;
            }
            PlanPoint drawn = plan.point(index);
            double x = Math.rint(1000 * axes.x(drawn.north() + north, drawn.east() + east)) / 1000;
            double y = Math.rint(1000 * axes.y(drawn.north() + north, drawn.east() + east)) / 1000;
            if (drawn.sketched()) {
                edit.set(point, ModelPackage.Literals.POINT__SKETCH_X, x);
                edit.set(point, ModelPackage.Literals.POINT__SKETCH_Y, y);
            } else {
                Frames.store(
                        edit,
                        point,
                        stored(
                                plan,
                                new Triple(
                                        x,
                                        y,
                                        plan.network()
                                                .points()
                                                .get(index)
                                                .coordinates()
                                                .z()),
                                plan.network().points().get(index).geoidHeight()));
            }
        }
        if (!edit.isEmpty()) {
            keepSketch(edit, plan);
        }
    }

    /** Stores the automatic layout, so that arranging one point does not rearrange the others. */
    public static void keepSketch(Edit edit, NetPlan plan) {
        Axes axes = plan.network().frame().axes();
        for (Point point : edit.network().getPoints()) {
            int index = plan.network().indexOf(point.getName());
            if (index >= 0 && plan.point(index).sketched() && !point.isSetSketchX()) {
                edit.set(
                        point,
                        ModelPackage.Literals.POINT__SKETCH_X,
                        Math.rint(1000
                                        * axes.x(
                                                plan.point(index).north(),
                                                plan.point(index).east()))
                                / 1000);
                edit.set(
                        point,
                        ModelPackage.Literals.POINT__SKETCH_Y,
                        Math.rint(1000
                                        * axes.y(
                                                plan.point(index).north(),
                                                plan.point(index).east()))
                                / 1000);
            }
        }
    }

    /** What the network stores for a place on the map. Geocentric coordinates need a height, and take the frame's if there is none. */
    public static Triple stored(NetPlan plan, Triple place, double geoidHeight) {
        FrameData frame = plan.network().frame();
        return frame.earth()
                .map(earth -> earth.toStored(
                        earth.system().isGeocentric() && Double.isNaN(place.z())
                                ? new Triple(place.x(), place.y(), frame.referenceHeight())
                                : place,
                        geoidHeight))
                .orElse(place);
    }
}
