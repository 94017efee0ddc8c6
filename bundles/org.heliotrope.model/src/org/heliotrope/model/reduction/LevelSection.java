package org.heliotrope.model.reduction;

import java.util.List;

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
        double worstBalance) {}
