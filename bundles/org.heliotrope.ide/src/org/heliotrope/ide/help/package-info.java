/** The manual within the window, and advice that suits the window. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.help;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
