package org.heliotrope.document;

/** Draws on a screen or a page. The origin is at the top left, and y runs down. */
public interface Pen {
    void line(double x1, double y1, double x2, double y2, Ink ink);

    /** @param corners x and y of each corner of a closed polygon */
    void outline(double[] corners, Ink ink);

    void fill(double[] corners, int colour);

    /** Draws one line of text from the left end of its baseline. */
    void text(String text, double x, double y, Lettering lettering);

    double width(String text, Lettering lettering);

    static double[] rectangle(double x, double y, double width, double height) {
        return new double[] {x, y, x + width, y, x + width, y + height, x, y + height};
    }

    /**
     * An ellipse, as a polygon that departs from it by under a tenth of a unit.
     *
     * @param azimuth of the axis a, clockwise from up
     */
    static double[] ellipse(double x, double y, double a, double b, double azimuth) {
        int count = (int) Math.min(200, 4 * Math.ceil(1 + 1.8 * Math.sqrt(a)));
        double[] corners = new double[2 * count];
        double right = Math.sin(azimuth);
        double up = Math.cos(azimuth);
        for (int i = 0; i < count; i++) {
            double along = a * Math.cos(2 * Math.PI * i / count);
            double across = b * Math.sin(2 * Math.PI * i / count);
            corners[2 * i] = x + along * right + across * up;
            corners[2 * i + 1] = y - along * up + across * right;
        }
        return corners;
    }
}
