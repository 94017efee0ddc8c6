/** Writes reports as PDF. */
@NonNullByDefault
package org.heliotrope.report.pdf;

import org.eclipse.jdt.annotation.NonNullByDefault;
