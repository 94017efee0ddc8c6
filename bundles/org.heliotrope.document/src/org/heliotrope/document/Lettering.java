package org.heliotrope.document;

/**
 * How text is drawn.
 *
 * @param size the height of an em, in the pen's units
 * @param colour 0xRRGGBB
 */
public record Lettering(double size, int colour, boolean bold) {}
