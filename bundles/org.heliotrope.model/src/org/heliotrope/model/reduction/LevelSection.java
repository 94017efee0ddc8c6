package org.heliotrope.model.reduction;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * One run of levelling from a benchmark to the next.
 *
 * @param steps the positions of its height differences in the snapshot
 * @param length NaN if a step has none
 * @param balance the backsights less the foresights, in metres; NaN if they are not known
 * @param worstBalance the same for its least balanced set-up, without the sign
 */
public record LevelSection(
        String from,
        String to,
        List<Integer> steps,
        double rise,
        double sigma,
        double length,
        double balance,
        double worstBalance) {
    /** The same for a run forward and a run back. */
    public Set<String> ends() {
        return new HashSet<>(List.of(from, to));
    }

    /** By how much it disagrees with the first run between its ends, or a loop with 0; NaN if it is that first run. */
    public double misclosureWith(LevelSection first) {
        if (from.equals(to)) {
            return rise;
        }
        if (equals(first)) {
            return Double.NaN;
        }
        return from.equals(first.from) ? first.rise - rise : first.rise + rise;
    }
}
