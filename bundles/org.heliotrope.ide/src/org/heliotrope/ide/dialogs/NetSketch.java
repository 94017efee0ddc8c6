package org.heliotrope.ide.dialogs;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.heliotrope.editor.figures.SwtPen;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.plot.Box;
import org.heliotrope.plot.NetPainter;
import org.heliotrope.plot.NetPlan;
import org.heliotrope.plot.Palette;
import org.heliotrope.plot.PlotStyle;
import org.heliotrope.plot.Viewport;

/** A whole net in a dialog, without ellipses. */
public final class NetSketch {
    private static final double MARGIN = 44;

    public final Canvas canvas;
    private Optional<NetPlan> plan = Optional.empty();

    public NetSketch(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        canvas.setBackground(Look.colour(Palette.PAPER));
        canvas.addPaintListener(event -> plan.ifPresent(shown -> {
            Viewport view = new Viewport(0, 0, 1, canvas.getClientArea().width, canvas.getClientArea().height);
            try (SwtPen pen = new SwtPen(event.gc, 1)) {
                NetPainter painter = new NetPainter(
                        shown,
                        view.fitted(
                                shown.bounds(),
                                Box.between(MARGIN, MARGIN, view.width() - MARGIN, view.height() - MARGIN)),
                        PlotStyle.DEFAULT.toggled(PlotStyle.Layer.ELLIPSES));
                painter.drawNet(pen);
                painter.drawLabels(pen, nothing -> {});
            }
        }));
    }

    public void show(NetPlan next) {
        plan = Optional.of(next);
        canvas.redraw();
    }
}
