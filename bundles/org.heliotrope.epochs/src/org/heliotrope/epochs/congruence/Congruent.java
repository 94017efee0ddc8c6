package org.heliotrope.epochs.congruence;

import java.util.BitSet;
import java.util.Comparator;

/** A group of points that has kept its shape, by their positions among the reference points. */
public record Congruent(BitSet members, double squares, int degrees) {
    /** The larger first, and of two as large the better fit. */
    static final Comparator<Congruent> BEST_FIRST =
            Comparator.comparingInt((Congruent group) -> -group.size()).thenComparingDouble(Congruent::squares);

    /** Two fits are alike while one is less than twenty times as likely as the other. */
    private static final double ALIKE = 6;

    public int size() {
        return members.cardinality();
    }

    /** Whether it has few points in common with another, so that the two have moved against each other as blocks. */
    public boolean isApartFrom(Congruent other) {
        return 2 * sharedWith(other) < size();
    }

    /** Whether the observations give no good reason to prefer the best group to this one, though the datum would differ. */
    public boolean rivals(Congruent best) {
        if (isApartFrom(best)) {
            return 10 * size() >= 9 * best.size();
        }
        return size() == best.size() && 4 * sharedWith(best) <= 3 * size() && squares - best.squares < ALIKE;
    }

    private int sharedWith(Congruent other) {
        BitSet shared = (BitSet) members.clone();
        shared.and(other.members);
        return shared.cardinality();
    }
}
