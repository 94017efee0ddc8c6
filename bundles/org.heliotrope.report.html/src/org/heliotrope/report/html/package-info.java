/** Writes reports as HTML and plots as SVG. */
@NonNullByDefault
package org.heliotrope.report.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
