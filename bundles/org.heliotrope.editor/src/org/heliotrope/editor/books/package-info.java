/** The field book of the set-ups and the level book: their rows, their columns, and how a new row is entered. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.editor.books;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
