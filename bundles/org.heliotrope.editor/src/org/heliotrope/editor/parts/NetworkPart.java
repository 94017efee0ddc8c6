package org.heliotrope.editor.parts;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.draw2d.IFigure;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.GraphicalEditPart;
import org.heliotrope.editor.figures.PenFigure;
import org.heliotrope.plot.NetPainter;

/** The whole map. It has a child for each point and line in view if they are few, and otherwise only on demand. */
public final class NetworkPart extends MapPart {
    private final Map<Object, MapPart> parts = new HashMap<>();
    private final IFigure lines;
    private final IFigure points;

    private record PointModel(int index) {}

    private record LineModel(int index) {}

    public NetworkPart(MapViewer map) {
        super(map);
        setModel(map.document().network());
        lines = PenFigure.layer(map.frame());
        points = new PenFigure(map.frame(), map.layers()::drawResults);
    }

    public MapPart pointPart(int index) {
        return part(new PointModel(index));
    }

    public MapPart linePart(int index) {
        return part(new LineModel(index));
    }

    @Override
    public List<EObject> subjects() {
        return List.of();
    }

    @Override
    public String details() {
        return "";
    }

    @Override
    protected IFigure createFigure() {
        IFigure figure = new PenFigure(map.frame(), map.layers()::drawGround);
        CauseMarks causes = new CauseMarks(map);
        figure.add(new PenFigure(map.frame(), causes::drawBands));
        figure.add(lines);
        figure.add(points);
        figure.add(new PenFigure(map.frame(), map.layers()::drawForeground));
        figure.add(new PenFigure(map.frame(), causes::drawRings));
        figure.add(new PenFigure(map.frame(), map::drawFeedback));
        return figure;
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new PlacementPolicy(map));
    }

    /** The order of the children does not matter, so this only adds and removes, where GEF would also sort. */
    @Override
    protected void refreshChildren() {
        NetPainter painter = map.frame().painter();
        Set<Object> wanted = new LinkedHashSet<>();
        if (painter.isDetailed()) {
            painter.linesInView().forEach(line -> wanted.add(new LineModel(line)));
            painter.pointsInView().forEach(point -> wanted.add(new PointModel(point)));
        }
        for (Object model : List.copyOf(parts.keySet())) {
            if (!wanted.contains(model)) {
                removeChild(parts.remove(model));
            }
        }
        wanted.forEach(this::part);
    }

    @Override
    protected void addChildVisual(EditPart child, int index) {
        (child instanceof PointPart ? points : lines).add(((GraphicalEditPart) child).getFigure());
    }

    @Override
    protected void removeChildVisual(EditPart child) {
        (child instanceof PointPart ? points : lines).remove(((GraphicalEditPart) child).getFigure());
    }

    private MapPart part(Object model) {
        MapPart part = parts.get(model);
        if (part == null) {
            part = model instanceof PointModel point
                    ? new PointPart(map, point.index)
                    : new LinePart(map, ((LineModel) model).index);
            part.setModel(model);
            parts.put(model, part);
            addChild(part, -1);
        }
        return part;
    }
}
