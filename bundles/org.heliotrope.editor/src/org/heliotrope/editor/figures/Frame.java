package org.heliotrope.editor.figures;

import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.heliotrope.plot.NetPainter;

/** One painting of the map: its pen and its painter, for the figures to share. */
public final class Frame {
    private Optional<SwtPen> pen = Optional.empty();
    private NetPainter painter;

    public Frame(NetPainter painter) {
        this.painter = painter;
    }

    public NetPainter painter() {
        return painter;
    }

    public void setPainter(NetPainter next) {
        painter = next;
    }

    /** Runs Draw2d's painting with a pen at hand. */
    public void paint(GC gc, Runnable painting) {
        try (SwtPen opened = new SwtPen(gc, 1)) {
            pen = Optional.of(opened);
            painting.run();
        } finally {
            pen = Optional.empty();
        }
    }

    SwtPen pen() {
        return pen.orElseThrow();
    }
}
