package org.heliotrope.editor;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.heliotrope.editor.actions.Operation;
import org.heliotrope.editor.forms.Look;

/** What the mouse and the keys do on the map whatever the tool: zoom, pan, details on hover, the context menu. */
final class Navigation {
    private static final double WHEEL_STEP = 1.25;
    private static final int ARROW_STEP = 80;
    private static final int MIDDLE = 2;

    private final MapViewer map;
    private int lastX;
    private int lastY;

    Navigation(MapViewer map) {
        this.map = map;
        Control canvas = map.getControl();
        canvas.addListener(SWT.MouseWheel, event -> {
            if (event.count != 0) {
                map.setView(map.view().zoomed(Math.pow(WHEEL_STEP, Math.signum(event.count)), event.x, event.y));
            }
        });
        canvas.addListener(SWT.MouseMove, this::moved);
        canvas.addListener(SWT.MouseDown, this::remember);
        canvas.addListener(
                SWT.MouseHover,
                event -> canvas.setToolTipText(
                        map.isEditingOnTheSpot()
                                ? null
                                : Look.literal(map.partAt(event.x, event.y).details())));
        canvas.addListener(
                SWT.MenuDetect,
                event -> selectUnder(canvas.toControl(event.x, event.y).x, canvas.toControl(event.x, event.y).y));
        canvas.addListener(SWT.KeyDown, this::pressed);
        Operation.attachMenu(canvas, () -> Optional.of(map));
    }

    private void moved(Event event) {
        if ((event.stateMask & SWT.BUTTON1 << MIDDLE - 1) != 0) {
            map.setView(map.view().panned(event.x - lastX, event.y - lastY));
        }
        if (map.getControl().getToolTipText() != null) {
            map.getControl().setToolTipText(null);
        }
        remember(event);
    }

    private void remember(Event event) {
        lastX = event.x;
        lastY = event.y;
    }

    private void selectUnder(int x, int y) {
        List<? extends EObject> subjects = map.partAt(x, y).subjects();
        if (!subjects.isEmpty() && Collections.disjoint(map.document().selection(), subjects)) {
            map.document().select(subjects);
        }
    }

    private void pressed(Event key) {
        int right = key.keyCode == SWT.ARROW_LEFT ? 1 : key.keyCode == SWT.ARROW_RIGHT ? -1 : 0;
        int down = key.keyCode == SWT.ARROW_UP ? 1 : key.keyCode == SWT.ARROW_DOWN ? -1 : 0;
        if (right != 0 || down != 0) {
            map.setView(map.view().panned(right * ARROW_STEP, down * ARROW_STEP));
        } else {
            Operation.press(key, map);
        }
    }
}
