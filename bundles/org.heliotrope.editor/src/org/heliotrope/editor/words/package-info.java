/** The language of the window, and its texts. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.editor.words;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
