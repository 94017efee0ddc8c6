/** The dialogs for the coordinate system of a net, its geoid and vectors, and its calibration. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.earth;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
