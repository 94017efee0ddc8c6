/** The map pane: a GEF viewer with its tool bar and status line. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
