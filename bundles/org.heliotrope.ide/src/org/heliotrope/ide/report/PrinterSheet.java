package org.heliotrope.ide.report;

import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.Printer;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Logo;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.ide.pages.Outlines;
import org.heliotrope.report.layout.Sheet;
import org.heliotrope.report.layout.Typeface;

/**
 * A page of a printer, in lines and text. Every coordinate is turned into the printer's dots here, because SWT on GTK applies a
 * printer's scale twice to whatever is drawn under a transform.
 */
final class PrinterSheet implements Sheet, AutoCloseable {
    /** Text starts at a whole dot, which on a coarser device would show. */
    private static final int LEAST_DPI_FOR_TEXT = 200;

    private final GC gc;
    private final double across;
    private final double down;
    /** The paper's corner, seen from that of the area which can be printed. */
    private final Rectangle trim;

    private final PrinterFonts fonts;
    private final boolean takesText;

    PrinterSheet(Printer printer) throws IOException {
        across = printer.getDPI().x / 72.0;
        down = printer.getDPI().y / 72.0;
        trim = printer.computeTrim(0, 0, 0, 0);
        takesText = across == down && printer.getDPI().y >= LEAST_DPI_FOR_TEXT;
        gc = new GC(printer);
        fonts = new PrinterFonts(gc, across);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Ink ink) {
        stroke(path(x1, y1, x2, y2), ink);
    }

    @Override
    public void outline(double[] corners, Ink ink) {
        Path path = path(corners);
        path.close();
        stroke(path, ink);
    }

    @Override
    public void fill(double[] corners, int colour) {
        fill(path(corners), colour);
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        String shown = Typeface.of(lettering.bold()).shown(text);
        Optional<Font> font = takesText ? fonts.of(lettering) : Optional.empty();
        if (font.isPresent()) {
            setWords(shown, x, y, lettering, font.get());
        } else {
            fillLetters(shown, x, y, lettering);
        }
    }

    @Override
    public void logo(Logo logo, double x, double y, double width, double height) {
        Image image = new Image(gc.getDevice(), new ImageData(new ByteArrayInputStream(logo.bytes())));
        Rectangle place = dots(x, y, width, height);
        gc.drawImage(
                image,
                0,
                0,
                image.getBounds().width,
                image.getBounds().height,
                place.x,
                place.y,
                place.width,
                place.height);
        image.dispose();
    }

    @Override
    public void clipped(double x, double y, double width, double height, Runnable drawing) {
        gc.setClipping(dots(x, y, width, height));
        drawing.run();
        gc.setClipping((Rectangle) null);
    }

    @Override
    public void close() {
        gc.dispose();
        fonts.close();
    }

    /** Word by word, so that a system's rounding of widths does not add up along the line. */
    private void setWords(String text, double x, double y, Lettering lettering, Font font) {
        gc.setFont(font);
        gc.setForeground(Look.colour(lettering.colour()));
        FontMetrics metrics = gc.getFontMetrics();
        int top = Math.round(y(y)) - (metrics.getHeight() - metrics.getDescent());
        double left = x;
        for (String word : text.split(" ")) {
            gc.drawString(word, Math.round(x(left)), top, true);
            left += width(word + " ", lettering);
        }
    }

    private void fillLetters(String text, double x, double y, Lettering lettering) {
        Typeface face = Typeface.of(lettering.bold());
        Path path = new Path(gc.getDevice());
        double left = x;
        for (char letter : text.toCharArray()) {
            if (letter != ' ') {
                Outlines.add(
                        path,
                        face,
                        letter,
                        new AffineTransform(across * lettering.size(), 0, 0, down * lettering.size(), x(left), y(y)));
            }
            left += face.advance(letter) * lettering.size();
        }
        fill(path, lettering.colour());
    }

    private void fill(Path path, int colour) {
        gc.setFillRule(SWT.FILL_WINDING);
        gc.setBackground(Look.colour(colour));
        gc.fillPath(path);
        path.dispose();
    }

    private void stroke(Path path, Ink ink) {
        LineAttributes line = new LineAttributes((float) (across * ink.width()), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (ink.dashed()) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[] {(float) (5 * across), (float) (4 * across)};
        }
        gc.setLineAttributes(line);
        gc.setForeground(Look.colour(ink.colour()));
        gc.drawPath(path);
        path.dispose();
    }

    private Path path(double... corners) {
        Path path = new Path(gc.getDevice());
        path.moveTo(x(corners[0]), y(corners[1]));
        for (int i = 2; i < corners.length; i += 2) {
            path.lineTo(x(corners[i]), y(corners[i + 1]));
        }
        return path;
    }

    private Rectangle dots(double x, double y, double width, double height) {
        return new Rectangle(
                Math.round(x(x)), Math.round(y(y)), (int) Math.ceil(across * width), (int) Math.ceil(down * height));
    }

    private float x(double points) {
        return (float) (trim.x + across * points);
    }

    private float y(double points) {
        return (float) (trim.y + down * points);
    }
}
