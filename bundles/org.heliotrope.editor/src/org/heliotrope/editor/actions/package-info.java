/** What menus and keys do to the selection. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.editor.actions;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
