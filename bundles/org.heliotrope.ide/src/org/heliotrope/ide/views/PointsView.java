package org.heliotrope.ide.views;

import java.util.List;
import java.util.Objects;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.editor.forms.PointMaker;
import org.heliotrope.editor.forms.PointProperties;
import org.heliotrope.editor.forms.RowMaker;
import org.heliotrope.model.Point;

/** The table of points. */
public final class PointsView extends TableView<Point> {
    @Override
    RowMaker<Point> maker(NetDocument document) {
        return new PointMaker(document);
    }

    @Override
    List<Point> items(NetDocument document) {
        return document.revision().points();
    }

    @Override
    List<Point> itemsOf(Point row) {
        return List.of(row);
    }

    @Override
    String searched(Point point) {
        return String.join(
                " ",
                point.getName(),
                PointProperties.word(point.getRoleX()),
                PointProperties.word(point.getRoleZ()),
                Objects.toString(point.getNote(), ""));
    }

    /** A list of points may also have spaces or semicolons between its cells, and may change points that exist. */
    @Override
    public boolean pastesByColumns() {
        return false;
    }
}
