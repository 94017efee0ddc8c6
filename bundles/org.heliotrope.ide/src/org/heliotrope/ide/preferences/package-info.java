/** The user's choices for the window and for new networks, and their pages. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.preferences;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
