package org.heliotrope.document;

/**
 * How a line is drawn.
 *
 * @param colour 0xRRGGBB
 */
public record Ink(int colour, double width, boolean dashed) {
    public static Ink of(int colour, double width) {
        return new Ink(colour, width, false);
    }
}
