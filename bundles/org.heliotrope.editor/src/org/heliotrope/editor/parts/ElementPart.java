package org.heliotrope.editor.parts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.heliotrope.document.Pen;
import org.heliotrope.editor.figures.PenFigure;

/** A point or a line, which is drawn by itself when few are in view and is edited on the spot. */
abstract class ElementPart extends MapPart {
    ElementPart(MapViewer map) {
        super(map);
    }

    abstract void draw(Pen pen);

    @Override
    protected IFigure createFigure() {
        return new PenFigure(map.frame(), pen -> {
            if (map.frame().painter().isDetailed()) {
                draw(pen);
            }
        });
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new SpotEditPolicy(map));
    }

    @Override
    public void performRequest(Request request) {
        ((SpotEditPolicy) getEditPolicy(EditPolicy.DIRECT_EDIT_ROLE)).edit(subjects());
    }
}
