package org.heliotrope.document;

import java.util.List;
import java.util.Optional;

/**
 * What stands before a document's sections, and around its pages.
 *
 * @param head the running head
 * @param foot the running foot
 * @param blocks the first page
 */
public record Cover(String title, String subtitle, String head, String foot, Optional<Logo> logo, List<Block> blocks) {
    public Cover {
        blocks = List.copyOf(blocks);
    }
}
