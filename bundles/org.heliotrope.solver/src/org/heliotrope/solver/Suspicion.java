package org.heliotrope.solver;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.heliotrope.model.finding.Finding;

/**
 * One mistake at one place.
 *
 * @param finding what the user is told if it is borne out: a warning with its points, and perhaps a fix
 * @param values by their positions in the snapshot, what the observations that it spoils would have read without it
 */
public record Suspicion(Finding finding, Map<Integer, Double> values) {
    public Suspicion {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
        if (values.isEmpty() || !values.values().stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("A suspicion needs a finite value for at least one observation");
        }
    }
}
