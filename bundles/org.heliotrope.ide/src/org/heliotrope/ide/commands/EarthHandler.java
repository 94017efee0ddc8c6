package org.heliotrope.ide.commands;

import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.ide.earth.CalibrationStart;
import org.heliotrope.ide.earth.GeoidDialog;
import org.heliotrope.ide.earth.SystemDialog;
import org.heliotrope.model.EarthFrame;

/** The commands that tie the active network to the earth, or to another list of points. */
public final class EarthHandler extends NamedHandler {
    @Override
    boolean applies(String action, IWorkbenchWindow window) {
        return ActiveEditor.of(window)
                .filter(editor ->
                        !action.equals("geoid") || editor.document().network().getFrame() instanceof EarthFrame)
                .isPresent();
    }

    @Override
    void run(String action, IWorkbenchWindow window) {
        NetEditor editor = ActiveEditor.of(window).orElseThrow();
        if (editor.document().typing().commit().isPresent()) {
            return;
        }
        switch (action) {
            case "system" -> new SystemDialog(window.getShell(), editor.document()).open();
            case "geoid" -> new GeoidDialog(window.getShell(), editor.document()).open();
            case "calibrate" -> new CalibrationStart(window, editor).ask();
            default -> throw unknown();
        }
    }
}
