package org.heliotrope.ide.commands;

import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.parts.MapViewer;
import org.heliotrope.editor.tools.ToolChoice;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.NetEditor;

/** The commands that move the map's view or choose its tool. */
public final class MapHandler extends NamedHandler {
    private static final double STEP = 1.5;

    @Override
    boolean applies(String action, IWorkbenchWindow window) {
        return ActiveEditor.of(window)
                .filter(editor -> !action.equals("zoomToSelection")
                        || !editor.document().selection().isEmpty())
                .isPresent();
    }

    @Override
    void run(String action, IWorkbenchWindow window) {
        NetEditor editor = ActiveEditor.of(window).orElseThrow();
        MapViewer map = editor.showMap();
        switch (action) {
            case "fit" -> map.fit();
            case "zoomToSelection" -> map.zoomToSelection();
            case "zoomIn" -> map.zoom(STEP);
            case "zoomOut" -> map.zoom(1 / STEP);
            case "focus" -> focus(editor);
            default -> {
                focus(editor);
                editor.pane().choose(ToolChoice.valueOf(action));
            }
        }
    }

    private static void focus(NetEditor editor) {
        editor.getSite().getPage().activate(editor);
        editor.setFocus();
    }
}
