package org.heliotrope.editor.figures;

import java.util.function.Consumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;

/**
 * A figure that draws with the plot's pen. It has no bounds: Draw2d's are whole pixels and overflow at large scales,
 * and the plan's index finds what is under the mouse.
 */
public final class PenFigure extends Figure {
    private final Frame frame;
    private final Consumer<SwtPen> drawing;

    /** @param drawing what lies under its children */
    public PenFigure(Frame frame, Consumer<SwtPen> drawing) {
        this.frame = frame;
        this.drawing = drawing;
    }

    /** A figure that only holds others. */
    public static PenFigure layer(Frame frame) {
        return new PenFigure(frame, pen -> {});
    }

    @Override
    public void paint(Graphics graphics) {
        drawing.accept(frame.pen());
        for (Object child : getChildren()) {
            ((IFigure) child).paint(graphics);
        }
    }
}
