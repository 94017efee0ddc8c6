package org.heliotrope.editor.tools;

import org.eclipse.draw2d.Cursors;
import org.eclipse.gef.tools.AbstractTool;
import org.heliotrope.editor.parts.MapViewer;

/** A tool that works by single clicks. Escape returns to selecting. */
abstract class ClickTool extends AbstractTool {
    final MapViewer map;

    ClickTool(MapViewer map) {
        this.map = map;
        setDefaultCursor(Cursors.CROSS);
    }

    abstract void clicked(int x, int y);

    /** What to do next. */
    abstract String hint();

    @Override
    public void activate() {
        super.activate();
        map.hint(hint());
    }

    @Override
    public void deactivate() {
        map.setFeedback(pen -> {});
        super.deactivate();
    }

    /** On release, so that the press does not take the focus from the form that the click opens. */
    @Override
    protected final boolean handleButtonUp(int button) {
        if (button == 1 && map.finishSpot()) {
            clicked(getLocation().x, getLocation().y);
        }
        return true;
    }

    @Override
    protected final boolean handleCommandStackChanged() {
        return false;
    }

    @Override
    protected final String getCommandName() {
        return REQ_CREATE;
    }
}
