/** A table that is typed in like a spreadsheet. It draws only the cells in view, so its length does not matter. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.grid;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
