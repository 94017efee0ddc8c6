package org.heliotrope.ide.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.heliotrope.document.Pen;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.plot.Palette;
import org.heliotrope.report.layout.Bookmark;
import org.heliotrope.report.layout.Pages;

/** The pages one under the other, as wide as there is room until the user zooms. Only those in view are drawn. */
public final class PagePreview {
    private static final int GAP = 14;
    private static final int DESK = 0xD5D9E0;
    private static final int LINE = 48;
    /** Pixels to the point at 100 %, where a screen has 96 pixels to the inch. */
    private static final double TRUE_SIZE = 96 / 72.0;

    private static final int WIDEST_FIT = 120;
    private static final int[] STEPS = {25, 33, 50, 67, 80, 100, 125, 150, 200, 250, 300};
    /** A page is kept as a picture with at most so many pixels to the point. */
    private static final double FINEST = 4.5;

    public final Canvas canvas;
    private Optional<Pages> pages = Optional.empty();
    /** Scrolling redraws the same few pages again and again. */
    private final Map<Integer, Image> drawn = new HashMap<>();

    private OptionalInt chosenPercent = OptionalInt.empty();
    /** Pixels to the point, as the scroll bars are set for. */
    private double scale = 1;

    private Runnable zoomed = () -> {};

    public PagePreview(Composite parent) {
        canvas = new Canvas(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED);
        canvas.setBackground(Look.colour(DESK));
        across().setVisible(false);
        canvas.addPaintListener(event -> pages.ifPresent(shown -> paint(event.gc, shown)));
        canvas.addListener(SWT.Resize, event -> rescale(0, 0));
        canvas.addDisposeListener(event -> forget(page -> true));
        down().addListener(SWT.Selection, event -> canvas.redraw());
        across().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(SWT.MouseDown, event -> canvas.forceFocus());
        canvas.addListener(SWT.KeyDown, this::pressed);
        // A canvas that listens for keys keeps them all, unless it is told which to pass on.
        canvas.addListener(SWT.Traverse, key -> key.doit = key.keyCode == SWT.ESC || key.keyCode == SWT.TAB);
        canvas.addListener(SWT.MouseWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
                event.doit = false;
                zoom(event.count > 0, event.x, event.y);
            }
        });
    }

    /** The size of the pages, as a share of their true size. */
    public int percent() {
        return (int) Math.round(100 * scale / TRUE_SIZE);
    }

    public void onZoom(Runnable listener) {
        zoomed = listener;
    }

    public void show(Pages next) {
        pages = Optional.of(next);
        forget(page -> true);
        rescale(0, 0);
    }

    public void turnTo(Bookmark bookmark) {
        pages.ifPresent(shown -> scroll(down(), bookmark.page() * step(shown) + (int) (bookmark.y() * scale)));
    }

    public void zoom(boolean closer) {
        zoom(closer, canvas.getClientArea().width / 2, canvas.getClientArea().height / 2);
    }

    public void fitWidth() {
        chosenPercent = OptionalInt.empty();
        rescale(0, 0);
    }

    private void zoom(boolean closer, int x, int y) {
        int present = percent();
        OptionalInt next = closer
                ? IntStream.of(STEPS).filter(step -> step > present).min()
                : IntStream.of(STEPS).filter(step -> step < present).max();
        if (next.isPresent()) {
            chosenPercent = next;
            rescale(x, y);
        }
    }

    private void pressed(Event key) {
        switch (key.keyCode) {
            case SWT.PAGE_DOWN -> scroll(down(), down().getSelection() + down().getPageIncrement());
            case SWT.PAGE_UP -> scroll(down(), down().getSelection() - down().getPageIncrement());
            case SWT.ARROW_DOWN -> scroll(down(), down().getSelection() + LINE);
            case SWT.ARROW_UP -> scroll(down(), down().getSelection() - LINE);
            case SWT.ARROW_RIGHT -> scroll(across(), across().getSelection() + LINE);
            case SWT.ARROW_LEFT -> scroll(across(), across().getSelection() - LINE);
            case SWT.HOME -> scroll(down(), 0);
            case SWT.END -> scroll(down(), down().getMaximum());
            case '+', '=', SWT.KEYPAD_ADD -> zoom(true);
            case '-', SWT.KEYPAD_SUBTRACT -> zoom(false);
            case '0', SWT.KEYPAD_0 -> fitWidth();
            default -> {}
        }
    }

    private ScrollBar down() {
        return canvas.getVerticalBar();
    }

    private ScrollBar across() {
        return canvas.getHorizontalBar();
    }

    private void scroll(ScrollBar bar, int place) {
        bar.setSelection(Math.max(0, place));
        canvas.redraw();
    }

    /** Takes up the scale that is wanted, and keeps in place what lies at (x, y). */
    private void rescale(int x, int y) {
        if (pages.isEmpty()) {
            return;
        }
        Pages shown = pages.get();
        double pagesAbove = (double) (down().getSelection() + y - GAP) / step(shown);
        double shareToTheLeft = (double) (x - left(shown)) / width(shown);
        Rectangle room = canvas.getClientArea();
        double fitting = Math.min(
                WIDEST_FIT, 100 * (room.width - 2 * GAP) / shown.paper().width() / TRUE_SIZE);
        double wanted =
                TRUE_SIZE / 100 * (chosenPercent.isPresent() ? chosenPercent.getAsInt() : Math.max(STEPS[0], fitting));
        if (wanted != scale) {
            forget(page -> true);
        }
        scale = wanted;
        int top = y == 0 && down().getSelection() == 0 ? 0 : (int) Math.round(pagesAbove * step(shown)) + GAP - y;
        setRange(down(), top, shown.count() * step(shown) + GAP, room.height);
        setRange(
                across(),
                (int) Math.round(shareToTheLeft * width(shown)) + GAP - x,
                width(shown) + 2 * GAP,
                room.width);
        across().setVisible(width(shown) + 2 * GAP > room.width);
        canvas.redraw();
        zoomed.run();
    }

    private static void setRange(ScrollBar bar, int place, int length, int room) {
        bar.setValues(
                Math.max(0, place), 0, length, Math.max(1, Math.min(length, room)), LINE, Math.max(1, room - LINE));
    }

    private int width(Pages shown) {
        return (int) (shown.paper().width() * scale);
    }

    private int step(Pages shown) {
        return (int) (shown.paper().height() * scale) + GAP;
    }

    private int left(Pages shown) {
        return Math.max(GAP, (canvas.getClientArea().width - width(shown)) / 2) - across().getSelection();
    }

    private void paint(GC gc, Pages shown) {
        int top = down().getSelection();
        int first = top / step(shown);
        int last = Math.min(shown.count() - 1, (top + canvas.getClientArea().height) / step(shown));
        forget(page -> page < first - 1 || page > last + 1);
        int width = width(shown);
        int height = step(shown) - GAP;
        for (int page = first; page <= last; page++) {
            Image image = drawn.computeIfAbsent(page, index -> render(shown, index, width, height));
            gc.drawImage(
                    image,
                    0,
                    0,
                    image.getBounds().width,
                    image.getBounds().height,
                    left(shown),
                    GAP + page * step(shown) - top,
                    width,
                    height);
        }
    }

    /** Under GTK an image has one pixel to the point, so on a dense screen it is drawn larger and shown smaller. */
    private Image render(Pages shown, int page, int width, int height) {
        int density = (int) Math.max(
                1, Math.min(FINEST / scale, Math.round(canvas.getMonitor().getZoom() / 100f)));
        double pixels = density * scale;
        return new Image(
                canvas.getDisplay(),
                (target, w, h) -> {
                    try (SwtSheet sheet = new SwtSheet(target, pixels)) {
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
        for (int page : List.copyOf(drawn.keySet())) {
            if (unwanted.test(page)) {
                drawn.remove(page).dispose();
            }
        }
    }
}
