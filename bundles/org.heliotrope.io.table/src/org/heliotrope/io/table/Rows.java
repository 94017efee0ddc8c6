package org.heliotrope.io.table;

import java.util.List;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;

/** Takes the rows of a file one by one. */
interface Rows {
    /**
     * Returns whether more rows are wanted.
     *
     * @param cells without padding
     * @param byBlanks whether they stood between blanks, so that an empty one leaves no trace
     */
    boolean take(List<String> cells, Origin origin, boolean byBlanks) throws InputException;

    /** Says that another sheet begins. */
    default void nextSheet() {}
}
