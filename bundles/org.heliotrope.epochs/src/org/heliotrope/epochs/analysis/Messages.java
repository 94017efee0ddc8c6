package org.heliotrope.epochs.analysis;

import org.heliotrope.model.text.Catalog;

/** The findings of the analysis. */
final class Messages {
    static final Catalog CATALOG = new Catalog(Messages.class);

    private Messages() {}
}
