/** Reads and paints what a net is drawn over: a DXF drawing, or a picture with a world file. */
@NonNullByDefault
package org.heliotrope.plot.backdrop;

import org.eclipse.jdt.annotation.NonNullByDefault;
