package org.heliotrope.ide.pages;

import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Logo;
import org.heliotrope.editor.figures.SwtPen;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.report.layout.Sheet;
import org.heliotrope.report.layout.Typeface;

/** A page on the screen or in an image. Letters are drawn as shapes, so it looks the same whatever fonts are installed. */
public final class SwtSheet implements Sheet, AutoCloseable {
    /** A toolkit may round a path's coordinates, so letters are kept at this many units to the em. */
    private static final float EM = 1000;

    private record Letter(char character, boolean bold) {}

    private final GC gc;
    private final SwtPen pen;
    private final Map<Letter, org.eclipse.swt.graphics.Path> letters = new HashMap<>();

    /** @param scale pixels to the point */
    SwtSheet(GC gc, double scale) {
        this.gc = gc;

        gc.setFillRule(SWT.FILL_WINDING);
        pen = new SwtPen(gc, scale);
    }

    /** Draws on white into pixels. It may be called from any thread. */
    public static ImageData render(double width, double height, double scale, Consumer<Sheet> drawing) {
        return Display.getDefault().syncCall(() -> {
            Image image =
                    new Image(Display.getCurrent(), (int) Math.round(scale * width), (int) Math.round(scale * height));
            GC gc = new GC(image);
            try (SwtSheet sheet = new SwtSheet(gc, scale)) {
                drawing.accept(sheet);
            }
            gc.dispose();
            ImageData pixels = image.getImageData();
            image.dispose();
            return pixels;
        });
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Ink ink) {
        pen.line(x1, y1, x2, y2, ink);
    }

    @Override
    public void outline(double[] corners, Ink ink) {
        pen.outline(corners, ink);
    }

    @Override
    public void fill(double[] corners, int colour) {
        pen.fill(corners, colour);
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        Typeface face = Typeface.of(lettering.bold());
        gc.setBackground(Look.colour(lettering.colour()));
        double left = x;
        for (char character : face.shown(text).toCharArray()) {
            if (character != ' ') {
                pen.placed(
                        left,
                        y,
                        lettering.size() / EM,
                        () -> gc.fillPath(
                                letters.computeIfAbsent(new Letter(character, lettering.bold()), this::path)));
            }
            left += face.advance(character) * lettering.size();
        }
    }

    @Override
    public void logo(Logo logo, double x, double y, double width, double height) {
        Image image = new Image(gc.getDevice(), new ImageData(new ByteArrayInputStream(logo.bytes())));
        gc.setInterpolation(SWT.HIGH);
        pen.placed(x, y, width / logo.width(), () -> gc.drawImage(image, 0, 0));
        image.dispose();
    }

    @Override
    public void clipped(double x, double y, double width, double height, Runnable drawing) {
        pen.placed(x, y, 1, () -> gc.setClipping(0, 0, (int) Math.ceil(width), (int) Math.ceil(height)));
        drawing.run();
        gc.setClipping((Rectangle) null);
    }

    @Override
    public void close() {
        pen.close();
        letters.values().forEach(org.eclipse.swt.graphics.Path::dispose);
    }

    private org.eclipse.swt.graphics.Path path(Letter letter) {
        org.eclipse.swt.graphics.Path path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        Outlines.add(path, Typeface.of(letter.bold), letter.character, AffineTransform.getScaleInstance(EM, EM));
        return path;
    }
}
