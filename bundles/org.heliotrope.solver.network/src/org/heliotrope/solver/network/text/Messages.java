package org.heliotrope.solver.network.text;

import org.heliotrope.model.text.Catalog;

/** This solver's messages. */
public final class Messages {
    public static final Catalog CATALOG = new Catalog(Messages.class);

    private Messages() {}
}
