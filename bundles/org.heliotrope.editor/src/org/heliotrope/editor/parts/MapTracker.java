package org.heliotrope.editor.parts;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.heliotrope.document.Pen;

/** A press, perhaps a drag, and a release of the left button. */
abstract class MapTracker extends AbstractTool implements DragTracker {

    final MapViewer map;

    MapTracker(MapViewer map) {
        this.map = map;
    }

    abstract void pressed();

    abstract void drawDrag(Pen pen);

    /** The mouse has moved on during a drag. */
    void dragged() {}

    abstract void dropped();

    abstract void clicked();

    /** Whether Shift or Ctrl is held, so that the selection is added to. */
    final boolean isAdding() {
        return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
    }

    /** Selects the items; with Shift or Ctrl, adds them to the selection or takes them out. */
    final void choose(Collection<? extends EObject> items) {
        Set<EObject> chosen = new LinkedHashSet<>(isAdding() ? map.document().selection() : Set.of());
        if (!chosen.addAll(items)) {
            items.forEach(chosen::remove);
        }
        map.document().select(chosen);
    }

    @Override
    protected final boolean handleButtonDown(int button) {
        if (button == 1 && stateTransition(STATE_INITIAL, STATE_DRAG)) {
            pressed();
        } else {
            setState(STATE_INVALID);
        }
        return true;
    }

    @Override
    protected final boolean handleDragStarted() {
        return stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
    }

    @Override
    protected final boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            dragged();
            map.setFeedback(this::drawDrag);
        }
        return true;
    }

    @Override
    protected final boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            dropped();
        } else if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
            clicked();
        }
        return true;
    }

    @Override
    protected final boolean handleDoubleClick(int button) {
        setState(STATE_TERMINAL);
        map.partAt(getLocation().x, getLocation().y).performRequest(new Request(REQ_OPEN));
        return true;
    }

    @Override
    public final void deactivate() {
        map.document().endPreview();
        map.setFeedback(pen -> {});
        super.deactivate();
    }

    @Override
    protected final String getCommandName() {
        return REQ_SELECTION;
    }
}
