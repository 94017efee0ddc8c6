package org.heliotrope.document;

import java.util.function.Consumer;

/**
 * A vector drawing.
 *
 * @param width in points of 1/72 inch; a figure that is too large for the page is reduced
 * @param drawing may be called any number of times
 */
public record Figure(String caption, double width, double height, Consumer<Pen> drawing) implements Block {}
