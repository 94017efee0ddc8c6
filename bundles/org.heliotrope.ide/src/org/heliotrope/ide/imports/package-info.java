/** The import wizard. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.imports;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
