package org.heliotrope.editor.parts;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.heliotrope.document.Pen;
import org.heliotrope.editor.commands.EditCommand;
import org.heliotrope.editor.commands.Placement;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.plot.NetPainter;
import org.heliotrope.plot.NetPlan;

/** Selects a point and drags the selected ones. Control points stay where they are. */
public final class MoveTracker extends MapTracker {
    private static final Words WORDS = new Words(MoveTracker.class);
    private static final int MOST_GHOSTS = 200;
    private static final int MOST_LIVE = 5000;

    private final Point grabbed;
    private final NetPlan before;

    /** In a small planned net the points themselves follow the mouse, and the precision with them. */
    private final boolean isLive;

    private boolean wasSelected;

    public MoveTracker(MapViewer map, Point grabbed) {
        super(map);
        this.grabbed = grabbed;
        before = map.document().picture().plan();
        List<Observation> observations = map.document().revision().observations();
        isLive = observations.size() <= MOST_LIVE
                && observations.stream().noneMatch(Observation::isSetValue)
                && !PointEdits.isControl(grabbed);
    }

    @Override
    void pressed() {
        wasSelected = map.document().selection().contains(grabbed);
        if (!wasSelected) {
            choose(List.of(grabbed));
        }
    }

    @Override
    void clicked() {
        if (wasSelected) {
            choose(List.of(grabbed));
        }
    }

    @Override
    void dragged() {
        if (isLive) {
            map.holdView();
            map.document()
                    .preview(edit -> Placement.move(
                            edit,
                            before,
                            map.document().selected(Point.class),
                            getDragMoveDelta().width / map.view().scale(),
                            -getDragMoveDelta().height / map.view().scale()));
        }
    }

    @Override
    void drawDrag(Pen pen) {
        if (isLive) {
            return;
        }
        if (PointEdits.isControl(grabbed)) {
            map.hint(WORDS.text("control-stays", grabbed.getName()));
            return;
        }
        NetPainter painter = map.frame().painter();
        List<EObject> moving = map.document().selected(Point.class).stream()
                .filter(point -> !PointEdits.isControl(point))
                .limit(MOST_GHOSTS)
                .map(EObject.class::cast)
                .toList();
        map.document().picture().pointsOf(moving).forEach(point -> {
            double x = painter.x(point) + getDragMoveDelta().width;
            double y = painter.y(point) + getDragMoveDelta().height;
            painter.plan()
                    .neighbours(point)
                    .limit(MOST_GHOSTS / moving.size())
                    .forEach(other ->
                            map.view().clippedLine(pen, x, y, painter.x(other), painter.y(other), MapViewer.FEEDBACK));
            painter.plan().point(point).symbol().draw(pen, x, y, true);
        });
    }

    @Override
    void dropped() {
        if (!PointEdits.isControl(grabbed)) {
            map.document().endPreview();
            ChangeBoundsRequest request = new ChangeBoundsRequest(REQ_MOVE_CHILDREN);
            request.getMoveDelta().translate(getDragMoveDelta());
            map.holdView();
            map.document().apply((EditCommand) map.getContents().getCommand(request));
        }
    }
}
