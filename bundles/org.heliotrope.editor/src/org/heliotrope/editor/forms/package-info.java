/** The properties of points, observations and settings as text, and forms that edit them. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.editor.forms;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
