package org.heliotrope.editor.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.document.Pen;
import org.heliotrope.editor.document.Picture;
import org.heliotrope.plot.Box;
import org.heliotrope.plot.Viewport;

/** Selects what was clicked, or the points and lines that lie wholly within a dragged rectangle. */
public final class MarqueeTracker extends MapTracker {
    private final List<? extends EObject> underMouse;

    public MarqueeTracker(MapViewer map, MapPart part) {
        super(map);
        underMouse = part.subjects();
    }

    @Override
    void pressed() {
        // Whether it is a click or a drag is not known yet.
    }

    @Override
    void clicked() {
        choose(underMouse);
    }

    @Override
    void drawDrag(Pen pen) {
        pen.outline(
                Pen.rectangle(
                        getStartLocation().x,
                        getStartLocation().y,
                        getDragMoveDelta().width,
                        getDragMoveDelta().height),
                MapViewer.FEEDBACK);
    }

    @Override
    void dropped() {
        Viewport view = map.view();
        Box ground = Box.between(
                view.eastAt(getStartLocation().x),
                view.northAt(getStartLocation().y),
                view.eastAt(getLocation().x),
                view.northAt(getLocation().y));
        Picture picture = map.document().picture();
        List<EObject> caught = new ArrayList<>();
        Arrays.stream(picture.plan().pointsIn(ground))
                .sorted()
                .forEach(point -> caught.add(picture.revision().points().get(point)));
        Arrays.stream(picture.plan().linesIn(ground))
                .sorted()
                .filter(line -> ground.contains(picture.plan().lineBox(line)))
                .forEach(line -> caught.addAll(picture.observationsOn(line)));
        choose(caught);
    }
}
