package org.example.weakpoints;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.heliotrope.ide.api.OpenNetwork;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Point;

/** Writes a note on each selected point, as one step that can be undone. */
public final class MarkForVisit extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        OpenNetwork.active()
                .ifPresent(open -> open.edit("Mark for another visit", edit -> {
                    for (EObject item : open.selection()) {
                        if (item instanceof Point) {
                            edit.set(item, ModelPackage.Literals.TRACEABLE__NOTE, "Measure again");
                        }
                    }
                }));
        return null;
    }
}
