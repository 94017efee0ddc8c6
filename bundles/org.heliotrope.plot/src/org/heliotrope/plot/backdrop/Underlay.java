package org.heliotrope.plot.backdrop;

import java.util.List;
import java.util.OptionalDouble;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.plot.Box;
import org.heliotrope.plot.Raster;
import org.heliotrope.plot.Viewport;

/** The content of a backdrop's file. Its coordinates are eastings and northings in the file's own unit. */
public interface Underlay {
    /** Where most of it lies. A few strays, such as a symbol left at the origin, do not count. */
    Box extent();

    /** The metres in a unit of its coordinates, if the file says. */
    OptionalDouble statedUnit();

    /** What the user should know of it: what it holds, and what of that is not shown. */
    List<Phrase> remarks();

    /**
     * Paints it on white paper.
     *
     * @param unit the metres in a unit of its coordinates
     * @param strength from 0 for nothing to 1 for its full colour
     */
    void paint(Raster raster, Viewport view, double unit, double strength);

    /** The texts on this ground, which a raster cannot draw. */
    List<Caption> captionsIn(Box ground);
}
