package org.heliotrope.report.layout;

import org.heliotrope.document.Lettering;
import org.heliotrope.document.Logo;
import org.heliotrope.document.Pen;

/** A page that is drawn on, in points from its top left corner. Its text is set in the {@link Typeface}. */
public interface Sheet extends Pen {
    void logo(Logo logo, double x, double y, double width, double height);

    /** Runs a drawing, of which only what lies in the rectangle shows. */
    void clipped(double x, double y, double width, double height, Runnable drawing);

    /** Lets a click on a rectangle turn to a heading, where the medium allows it. */
    default void link(double x, double y, double width, double height, Bookmark target) {}

    @Override
    default double width(String text, Lettering lettering) {
        return Typeface.width(text, lettering);
    }
}
