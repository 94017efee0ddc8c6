package org.heliotrope.document;

/** Plain text. A line feed starts a new line. */
public record Paragraph(String text) implements Block {}
