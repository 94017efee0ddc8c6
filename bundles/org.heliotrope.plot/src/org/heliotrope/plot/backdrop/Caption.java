package org.heliotrope.plot.backdrop;

import org.heliotrope.plot.Box;

/**
 * One line of a drawing's text.
 *
 * @param x where its baseline is anchored
 * @param height of its capitals
 * @param angle of its baseline, in radians anticlockwise from east
 * @param anchor the share of its width that lies before the anchor
 */
public record Caption(String text, double x, double y, double height, double angle, double anchor) {
    /** It surely lies within this. */
    Box box() {
        return Box.around(x, y, height * (text.length() + 1));
    }
}
