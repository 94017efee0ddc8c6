/** The settings and About dialogs. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.dialogs;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
