/** The views that follow the active network. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.views;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
