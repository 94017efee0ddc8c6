/** The edit parts of what is in view, and their policies. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.editor.parts;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
