package org.heliotrope.ide.commands;

import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchWindow;
import org.heliotrope.editor.actions.Operations;
import org.heliotrope.ide.ActiveEditor;
import org.heliotrope.ide.NetEditor;
import org.heliotrope.ide.SharedSelection;
import org.heliotrope.ide.grid.Grid;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;

/** The commands on the selected points and observations, and on the cells of a table. */
public final class SelectionHandler extends NamedHandler {
    @Override
    boolean applies(String action, IWorkbenchWindow window) {
        Optional<Set<EObject>> selection =
                ActiveEditor.of(window).map(editor -> editor.document().selection());
        return switch (action) {
            case "fillDown", "sort", "copyWithHeads" ->
                EditHandler.activeGrid(window).isPresent();
            case "rename" ->
                EditHandler.activeGrid(window).isPresent()
                        || !selection.orElse(Set.of()).isEmpty();
            case "toggle", "deleteRows" -> !selection.orElse(Set.of()).isEmpty();
            default -> selection.orElse(Set.of()).stream().anyMatch(Point.class::isInstance);
        };
    }

    @Override
    void run(String action, IWorkbenchWindow window) {
        NetEditor editor = ActiveEditor.of(window).orElseThrow();
        Optional<Grid<?>> grid = EditHandler.activeGrid(window);
        Operations operations = new Operations(editor.map(), SharedSelection.subjects(editor));
        switch (action) {
            case "fillDown" -> grid.orElseThrow().ranges().fillDown();
            case "copyWithHeads" -> grid.orElseThrow().ranges().copy(true);
            case "sort" -> grid.orElseThrow().sort();
            case "toggle" -> operations.toggle();
            case "deleteRows" -> operations.delete();
            case "rename" ->
                grid.ifPresentOrElse(Grid::edit, () -> {
                    editor.showMap();
                    operations.editOnTheSpot();
                });
            default -> operations.setRole(Role.valueOf(action));
        }
    }
}
