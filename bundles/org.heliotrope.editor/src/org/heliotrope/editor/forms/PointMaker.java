package org.heliotrope.editor.forms;

import java.util.List;
import java.util.Map;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.words.Words;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.PointEdits;
import org.heliotrope.model.edit.Edit;

/** Makes points from rows. The coordinates that a row gives are unknowns unless it says otherwise. */
public final class PointMaker implements RowMaker<Point> {
    private static final Words WORDS = new Words(PointMaker.class);

    private final PointProperties properties;
    private final List<Property<Point>> columns;

    public PointMaker(NetDocument document) {
        properties = new PointProperties(document);
        columns = properties.columns();
    }

    @Override
    public List<Property<Point>> columns() {
        return columns;
    }

    @Override
    public Point prototype(Map<String, String> cells) {
        return Networks.point("");
    }

    @Override
    public Point add(Edit edit, Map<String, String> cells) {
        String name = CellRefusal.required(properties.name, cells);
        if (PointEdits.find(edit.network(), name).isPresent()) {
            throw new CellRefusal(properties.name, WORDS.text("point-exists", name));
        }
        return addNamed(edit, name, cells);
    }

    /** For a name that is known to be free. */
    Point addNamed(Edit edit, String name, Map<String, String> cells) {
        Point point = Networks.point(name);
        boolean hasPosition = cells.containsKey(properties.coordinates.get(0).label());
        boolean hasHeight = cells.containsKey(properties.coordinates.get(2).label());
        point.setRoleX(hasHeight && !hasPosition ? Role.UNUSED : Role.UNKNOWN);
        point.setRoleY(point.getRoleX());
        point.setRoleZ(hasHeight ? Role.UNKNOWN : Role.UNUSED);
        edit.add(edit.network().getPoints(), point);
        enter(edit, point, cells);
        return point;
    }
}
