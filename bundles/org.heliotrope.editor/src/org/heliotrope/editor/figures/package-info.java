/** Draws the map with SWT. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.editor.figures;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
