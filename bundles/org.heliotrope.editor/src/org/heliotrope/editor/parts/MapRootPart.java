package org.heliotrope.editor.parts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.heliotrope.editor.figures.Frame;
import org.heliotrope.editor.figures.PenFigure;

/** The root of the viewer. Its figure paints the contents whatever their bounds. */
public final class MapRootPart extends SimpleRootEditPart {
    private final Frame frame;

    public MapRootPart(Frame frame) {
        this.frame = frame;
    }

    @Override
    protected IFigure createFigure() {
        return PenFigure.layer(frame);
    }
}
