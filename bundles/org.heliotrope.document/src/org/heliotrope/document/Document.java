package org.heliotrope.document;

import java.util.List;
import java.util.Locale;

/**
 * A whole report.
 *
 * @param head the running head of its pages
 */
public record Document(String title, String head, Locale language, List<Section> sections) {
    public Document {
        sections = List.copyOf(sections);
    }
}
