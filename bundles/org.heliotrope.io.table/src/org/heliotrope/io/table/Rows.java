package org.heliotrope.io.table;

import org.heliotrope.model.finding.InputException;

/** Takes the rows of a file one by one. */
interface Rows {
    /** Returns whether more rows are wanted. */
    boolean take(Row row) throws InputException;

    /** Says that another sheet begins. */
    default void nextSheet() {}
}
