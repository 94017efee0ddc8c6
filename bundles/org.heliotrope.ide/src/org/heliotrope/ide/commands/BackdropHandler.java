package org.heliotrope.ide.commands;

import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.parts.MapViewer;
import org.heliotrope.editor.words.Words;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.ide.backdrop.BackdropDialog;
import org.heliotrope.model.ModelPackage;

/** The commands on what the map is drawn over. */
public final class BackdropHandler extends NamedHandler {
    private static final Words WORDS = new Words(BackdropDialog.class);

    @Override
    boolean applies(String action, IWorkbenchWindow window) {
        return ActiveEditor.of(window)
                .filter(editor -> switch (action) {
                    case "remove" -> editor.document().network().getBackdrop() != null;
                    case "zoom" -> !editor.map().layers().backdrop().extent().isEmpty();
                    default -> true;
                })
                .isPresent();
    }

    @Override
    void run(String action, IWorkbenchWindow window) {
        NetEditor editor = ActiveEditor.of(window).orElseThrow();
        if (editor.document().typing().commit().isPresent()) {
            return;
        }
        MapViewer map = editor.showMap();
        switch (action) {
            case "choose" -> BackdropDialog.show(window, editor.backdrop());
            case "zoom" -> map.zoomToBackdrop();
            case "remove" ->
                editor.document()
                        .apply(
                                WORDS.text("remove"),
                                edit -> edit.set(edit.network(), ModelPackage.Literals.NETWORK__BACKDROP, null));
            default -> throw unknown();
        }
    }
}
