/** Chooses and loads what the map of a network is drawn over. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.backdrop;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
