package org.heliotrope.io;

import java.util.List;

/**
 * The first rows of a table, for a user who says what its columns mean. The answer comes back as the option {@code columns}: one of the choices for each column, between commas.
 *
 * @param meanings for each column the choice that its head suggests, or empty text
 */
public record TablePreview(List<List<String>> rows, List<String> meanings, List<String> choices) {}
