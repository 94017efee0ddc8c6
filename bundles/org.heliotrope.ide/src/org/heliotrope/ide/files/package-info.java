/** Opens, saves, imports and exports files, off the UI thread. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.files;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
