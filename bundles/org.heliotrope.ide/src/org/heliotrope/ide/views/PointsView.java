package org.heliotrope.ide.views;

import java.util.List;
import java.util.Objects;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.PointProperties;
import org.heliotrope.editor.forms.Property;
import org.heliotrope.model.Point;
import org.heliotrope.plot.Palette;

/** The table of points. */
public final class PointsView extends TableView<Point> {
    @Override
    List<Property<Point>> columns(NetDocument document) {
        return new PointProperties(document).columns();
    }

    @Override
    List<Point> items(NetDocument document) {
        return document.revision().points();
    }

    @Override
    String searched(NetDocument document, Point point) {
        return point.getName() + " " + point.getRoleX() + " " + point.getRoleZ() + " "
                + Objects.toString(point.getNote(), "");
    }

    @Override
    int colour(NetDocument document, Point point) {
        return Palette.TEXT;
    }
}
