package org.heliotrope.report.html;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.report.layout.Typeface;

/** Draws as SVG elements. */
record SvgPen(Markup svg) implements Pen {
    /** Writes a whole drawing, at its size in points. */
    static void write(Markup svg, String title, double width, double height, Consumer<Pen> drawing) {
        svg.raw("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + number(width) + "pt\" height=\""
                        + number(height) + "pt\" viewBox=\"0 0 " + number(width) + " " + number(height)
                        + "\" font-family=\"'DejaVu Sans Condensed', Arial, sans-serif\" stroke-linejoin=\"round\">\n")
                .element("title", title);
        drawing.accept(new SvgPen(svg));
        svg.raw("</svg>\n");
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, Ink ink) {
        shape("polyline", new double[] {x1, y1, x2, y2}, stroke(ink));
    }

    @Override
    public void outline(double[] corners, Ink ink) {
        shape("polygon", corners, stroke(ink));
    }

    @Override
    public void fill(double[] corners, int colour) {
        shape("polygon", corners, "fill=\"" + Markup.colour(colour) + "\"");
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        if (Double.isFinite(x + y)) {
            svg.raw("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" font-size=\"" + number(lettering.size())
                            + "\" fill=\"" + Markup.colour(lettering.colour())
                            + (lettering.bold() ? "\" font-weight=\"bold\">" : "\">"))
                    .text(text)
                    .raw("</text>\n");
        }
    }

    @Override
    public double width(String text, Lettering lettering) {
        return Typeface.width(text, lettering);
    }

    private void shape(String element, double[] corners, String style) {
        if (Double.isFinite(Arrays.stream(corners).sum())) {
            svg.raw("<" + element + " points=\""
                    + Arrays.stream(corners).mapToObj(SvgPen::number).collect(Collectors.joining(" ")) + "\" " + style
                    + "/>\n");
        }
    }

    private static String stroke(Ink ink) {
        return "fill=\"none\" stroke=\"" + Markup.colour(ink.colour()) + "\" stroke-width=\"" + number(ink.width())
                + (ink.dashed() ? "\" stroke-dasharray=\"3.5 2.5\"" : "\"");
    }

    private static String number(double value) {
        return Decimals.upTo(value, 2);
    }
}
