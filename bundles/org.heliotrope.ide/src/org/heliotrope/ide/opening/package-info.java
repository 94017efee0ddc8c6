/** Brings networks into the window and out of it: new, open, drop, import and export, and the welcome page. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.opening;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
