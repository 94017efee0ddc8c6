package org.heliotrope.plot.layer;

import org.heliotrope.document.Pen;

/** Draws on the map, over the lines of the net, registered with the {@code org.heliotrope.plot.mapLayers} extension point. */
public interface MapLayer {
    /** It is called for every frame and on any thread, so it must be quick. The pen's unit is a pixel of the screen. */
    void draw(Pen pen, MapSheet sheet);
}
