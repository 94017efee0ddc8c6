/** Writes reports as HTML and plots as SVG. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotrope.report.html;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
