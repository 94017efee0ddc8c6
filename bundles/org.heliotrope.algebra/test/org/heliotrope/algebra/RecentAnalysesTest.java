package org.heliotrope.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import org.junit.jupiter.api.Test;

/** A structure is used again only for the very same couplings. */
class RecentAnalysesTest {
    @Test
    void theOrderAndRepetitionOfCouplingsDoNotMatter() {
        assertSame(analyse(1, 0, 1, 1, 2, 2, 3), analyse(1, 3, 2, 1, 0, 2, 1, 0, 1));
    }

    @Test
    void anotherCouplingOrSizeGivesAnotherStructure() {
        Structure chain = analyse(1, 0, 1, 1, 2, 2, 3);
        Structure pairs = analyse(1, 0, 1, 2, 3);
        assertEquals(chain.componentOf(0), chain.componentOf(3));
        assertNotEquals(pairs.componentOf(0), pairs.componentOf(3));
        assertEquals(8, analyse(2, 0, 1, 2, 3).size());
    }

    private static Structure analyse(int nodeSize, int... pairs) {
        SparsityPattern pattern = new SparsityPattern(new int[] {nodeSize, nodeSize, nodeSize, nodeSize});
        for (int i = 0; i < pairs.length; i += 2) {
            pattern.couple(new int[] {pairs[i], pairs[i + 1]}, 2);
        }
        return pattern.analyse();
    }
}
