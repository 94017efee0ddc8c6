package org.heliotrope.ide.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.heliotrope.document.Pen;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.plot.Palette;
import org.heliotrope.report.layout.Bookmark;
import org.heliotrope.report.layout.Pages;

/** The pages one under the other, as wide as there is room. Only those in view are drawn. */
final class PagePreview {
    private static final int GAP = 14;
    private static final int DESK = 0xD5D9E0;
    private static final double LARGEST_SCALE = 1.6;

    final Canvas canvas;
    private Optional<Pages> pages = Optional.empty();

    /** Scrolling redraws the same few pages again and again. */
    private final Map<Integer, Image> drawn = new HashMap<>();

    PagePreview(Composite parent) {
        canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Look.colour(DESK));
        canvas.addPaintListener(event -> pages.ifPresent(shown -> paint(event.gc, shown)));
        canvas.addListener(SWT.Resize, event -> refresh());
        canvas.addDisposeListener(event -> forget(page -> true));
        bar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(SWT.MouseDown, event -> canvas.forceFocus());
        canvas.addListener(
                SWT.KeyDown,
                key -> scrollTo(
                        switch (key.keyCode) {
                            case SWT.PAGE_DOWN -> bar().getSelection() + bar().getPageIncrement();
                            case SWT.PAGE_UP -> bar().getSelection() - bar().getPageIncrement();
                            case SWT.ARROW_DOWN -> bar().getSelection() + bar().getIncrement();
                            case SWT.ARROW_UP -> bar().getSelection() - bar().getIncrement();
                            case SWT.HOME -> 0;
                            case SWT.END -> bar().getMaximum();
                            default -> bar().getSelection();
                        }));
    }

    void show(Pages next) {
        pages = Optional.of(next);
        refresh();
    }

    void turnTo(Bookmark bookmark) {
        pages.ifPresent(shown -> scrollTo(bookmark.page() * step(shown) + (int) (bookmark.y() * scale(shown))));
    }

    private ScrollBar bar() {
        return canvas.getVerticalBar();
    }

    private void scrollTo(int y) {
        bar().setSelection(Math.max(0, y));
        canvas.redraw();
    }

    private void refresh() {
        forget(page -> true);
        int height = Math.max(1, canvas.getClientArea().height);
        pages.ifPresent(shown -> bar().setValues(
                        bar().getSelection(),
                        0,
                        shown.count() * step(shown) + GAP,
                        height,
                        48,
                        Math.max(1, height - 48)));
        canvas.redraw();
    }

    private double scale(Pages shown) {
        return Math.max(
                0.2,
                Math.min(
                        LARGEST_SCALE,
                        (canvas.getClientArea().width - 2 * GAP) / shown.paper().width()));
    }

    private int step(Pages shown) {
        return (int) (shown.paper().height() * scale(shown)) + GAP;
    }

    private void paint(GC gc, Pages shown) {
        int top = bar().getSelection();
        int first = top / step(shown);
        int last = Math.min(shown.count() - 1, (top + canvas.getClientArea().height) / step(shown));
        forget(page -> page < first - 1 || page > last + 1);
        int width = (int) (shown.paper().width() * scale(shown));
        int height = step(shown) - GAP;
        for (int page = first; page <= last; page++) {
            Image image = drawn.computeIfAbsent(page, index -> render(shown, index, width, height));
            gc.drawImage(
                    image,
                    0,
                    0,
                    image.getBounds().width,
                    image.getBounds().height,
                    (canvas.getClientArea().width - width) / 2,
                    GAP + page * step(shown) - top,
                    width,
                    height);
        }
    }

    /** Under GTK an image has one pixel to the point, so on a dense screen it is drawn larger and shown smaller. */
    private Image render(Pages shown, int page, int width, int height) {
        int density = Math.max(1, Math.round(canvas.getMonitor().getZoom() / 100f));
        return new Image(
                canvas.getDisplay(),
                (target, w, h) -> {
                    try (SwtSheet sheet = new SwtSheet(target, density * scale(shown))) {
                        sheet.fill(
                                Pen.rectangle(
                                        0,
                                        0,
                                        shown.paper().width(),
                                        shown.paper().height()),
                                Palette.PAPER);
                        shown.draw(page, sheet);
                    }
                },
                density * width,
                density * height);
    }

    private void forget(IntPredicate unwanted) {
        List.copyOf(drawn.keySet()).stream()
                .filter(unwanted::test)
                .forEach(page -> drawn.remove(page).dispose());
    }
}
