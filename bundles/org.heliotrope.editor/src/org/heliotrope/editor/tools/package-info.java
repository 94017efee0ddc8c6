/** The tools that select, move and create. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.editor.tools;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
