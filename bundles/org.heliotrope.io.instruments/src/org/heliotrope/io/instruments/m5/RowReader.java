package org.heliotrope.io.instruments.m5;

import org.heliotrope.io.field.Garbled;

/** Understands the rows of one kind of instrument. */
interface RowReader {
    void read(Row row) throws Garbled;

    /** To be called after the last row. */
    void finish() throws Garbled;
}
