package org.heliotrope.solver.network.diagnosis;

import java.util.List;
import java.util.Optional;
import org.heliotrope.solver.Result;

/** What the search for mistakes has found. */
public final class Explanation {
    static final Explanation NONE = new Explanation(Optional.empty(), List.of());

    private final Optional<Verdicts> verdicts;
    private final List<Integer> unusable;

    Explanation(Optional<Verdicts> verdicts, List<Integer> unusable) {
        this.verdicts = verdicts;
        this.unusable = unusable;
    }

    /** The observations that are so wrong that the net should be adjusted without them. */
    public List<Integer> unusable() {
        return unusable;
    }

    /** The result with the causes first, and with what follows from each folded under it. */
    public Result of(Result adjusted) {
        return verdicts.map(found -> found.heading(adjusted)).orElse(adjusted);
    }
}
