package org.heliotrope.editor.tools;

import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.AbstractTool;
import org.heliotrope.editor.parts.MapViewer;
import org.heliotrope.editor.words.Words;
import org.heliotrope.plot.Viewport;

/** Drags the map with the left button, for a mouse or touchpad that has no middle one. */
public final class PanTool extends AbstractTool {
    private static final Words WORDS = new Words(PanTool.class);

    private final MapViewer map;
    private Viewport start;

    public PanTool(MapViewer map) {
        this.map = map;
        start = map.view();
        setDefaultCursor(Cursors.HAND);
    }

    @Override
    public void activate() {
        super.activate();
        map.hint(WORDS.text("pan"));
    }

    @Override
    protected boolean handleButtonDown(int button) {
        start = map.view();
        return true;
    }

    @Override
    protected boolean handleDrag() {
        if (getCurrentInput().isMouseButtonDown(1)) {
            map.setView(start.panned(getDragMoveDelta().width, getDragMoveDelta().height));
        }
        return true;
    }

    @Override
    protected String getCommandName() {
        return REQ_MOVE;
    }
}
