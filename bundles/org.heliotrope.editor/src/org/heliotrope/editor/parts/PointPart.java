package org.heliotrope.editor.parts;

import java.util.List;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.heliotrope.document.Pen;
import org.heliotrope.editor.forms.PointProperties;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.model.Point;

/** A point on the map. */
public final class PointPart extends ElementPart {
    private final int index;

    PointPart(MapViewer map, int index) {
        super(map);
        this.index = index;
    }

    public Point point() {
        return map.document().picture().revision().points().get(index);
    }

    @Override
    public List<Point> subjects() {
        return List.of(point());
    }

    @Override
    public String details() {
        List<Property<Point>> columns = new PointProperties(map.document()).columns();
        return point().getName() + "\n" + describe(columns.subList(1, columns.size()), point(), "\n") + staleness();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MoveTracker(map, point());
    }

    @Override
    void draw(Pen pen) {
        map.frame().painter().drawPoint(pen, index);
    }
}
