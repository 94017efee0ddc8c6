package org.heliotrope.document;

import java.util.List;
import java.util.Locale;

/**
 * A whole report.
 *
 * @param plot the drawing that stands for it in a format that holds only one
 */
public record Document(Locale language, Paper paper, Cover cover, List<Section> sections, Figure plot) {
    public Document {
        sections = List.copyOf(sections);
    }
}
