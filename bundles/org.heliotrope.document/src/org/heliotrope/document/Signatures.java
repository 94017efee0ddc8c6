package org.heliotrope.document;

import java.util.List;

/** Blank lines side by side, each with a label that says what is written on it by hand. */
public record Signatures(List<String> labels) implements Block {
    public Signatures {
        labels = List.copyOf(labels);
    }
}
