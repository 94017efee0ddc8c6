package org.heliotrope.report.layout;

/**
 * Where a heading stands.
 *
 * @param depth 0 for a section of the document itself
 * @param page counted from 0
 */
public record Bookmark(String title, int depth, int page, double y) {}
