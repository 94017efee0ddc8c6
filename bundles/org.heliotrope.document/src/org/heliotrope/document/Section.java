package org.heliotrope.document;

import java.util.List;

/** A heading and what stands under it. */
public record Section(String title, List<Block> blocks) implements Block {
    public Section {
        blocks = List.copyOf(blocks);
    }

    public static Section of(String title, Block... blocks) {
        return new Section(title, List.of(blocks));
    }
}
