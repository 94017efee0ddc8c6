package org.heliotrope.editor.parts;

import java.util.List;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.editor.commands.EditCommand;
import org.heliotrope.editor.commands.Placement;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Point;

/** Turns a drag of the selected points into a command. */
final class PlacementPolicy extends AbstractEditPolicy {
    private static final Words WORDS = new Words(PlacementPolicy.class);

    private final MapViewer map;

    PlacementPolicy(MapViewer map) {
        this.map = map;
    }

    @Override
    public @Nullable Command getCommand(Request request) {
        if (!(request instanceof ChangeBoundsRequest move)) {
            return null;
        }
        NetDocument document = map.document();
        List<Point> points = document.selected(Point.class);
        double east = move.getMoveDelta().x / map.view().scale();
        double north = -move.getMoveDelta().y / map.view().scale();
        return new EditCommand(
                WORDS.text("move"),
                document.network(),
                edit -> Placement.move(edit, document.picture().plan(), points, east, north));
    }
}
