/** The list of findings: causes with what follows from them, accepted warnings, and the preview of a fix. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.findings;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
