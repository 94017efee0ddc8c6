package org.heliotrope.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.heliotrope.document.Paper;

/** Stacks pieces down the pages. A piece is kept as the way to draw it, so a page costs little until it is drawn. */
final class Flow {
    static final double LEFT = 50;
    static final double TOP = 62;
    static final double BOTTOM = 56;

    final List<List<Consumer<Sheet>>> pages = new ArrayList<>();
    final double width;
    final double height;
    private double used;

    Flow(Paper paper) {
        width = paper.width() - 2 * LEFT;
        height = paper.height() - TOP - BOTTOM;
        pages.add(new ArrayList<>());
    }

    double y() {
        return TOP + used;
    }

    double room() {
        return height - used;
    }

    int page() {
        return pages.size() - 1;
    }

    void newPage() {
        if (used > 0) {
            pages.add(new ArrayList<>());
            used = 0;
        }
    }

    /** Turns the page unless so much is left of it. */
    void need(double wanted) {
        if (wanted > room()) {
            newPage();
        }
    }

    /** Leaves a gap, except at the top of a page. */
    void skip(double gap) {
        used += used > 0 ? gap : 0;
    }

    /** @param drawing is given the y of the piece's top */
    void add(double pieceHeight, ObjDoubleConsumer<Sheet> drawing) {
        need(pieceHeight);
        double top = y();
        pages.get(page()).add(sheet -> drawing.accept(sheet, top));
        used += pieceHeight;
    }
}
