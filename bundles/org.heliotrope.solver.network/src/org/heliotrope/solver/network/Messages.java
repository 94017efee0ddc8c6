package org.heliotrope.solver.network;

import java.util.List;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Catalog;
import org.heliotrope.model.text.Findings;

/** This solver's messages. */
public final class Messages {
    public static final Catalog CATALOG = new Catalog(Messages.class);

    private Messages() {}

    /** A finding about observations, placed at the first. Its message is given their labels, then the arguments. */
    public static Finding about(
            Snapshot network, List<Integer> observations, Severity severity, String key, Object... arguments) {
        return Findings.about(CATALOG, network, observations, severity, key, arguments);
    }
}
