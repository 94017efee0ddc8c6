package org.heliotrope.solver.network.text;

import java.util.List;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Findings;

/** The message of a finding. Its key is the finding's code, or the code, a dot and the name of one way of saying it. */
@FunctionalInterface
public interface Wording {
    String key();

    default Finding finding(Severity severity, Object... arguments) {
        return Messages.CATALOG.finding(severity, key(), arguments);
    }

    default Finding error(Object... arguments) {
        return finding(Severity.ERROR, arguments);
    }

    default Finding warning(Object... arguments) {
        return finding(Severity.WARNING, arguments);
    }

    default Finding info(Object... arguments) {
        return finding(Severity.INFO, arguments);
    }

    /** A finding about observations, placed at the first. Its message is given their labels, then the arguments. */
    default Finding about(Snapshot network, List<Integer> observations, Severity severity, Object... arguments) {
        return Findings.about(Messages.CATALOG, network, observations, severity, key(), arguments);
    }
}
