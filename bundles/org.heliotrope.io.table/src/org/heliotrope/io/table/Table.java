package org.heliotrope.io.table;

import java.util.List;
import org.heliotrope.model.finding.Origin;

/**
 * One table of a file.
 *
 * @param origin the row of heads, or else the first row
 * @param rows with each cell in its column
 */
record Table(Layout layout, Origin origin, List<Row> rows) {}
