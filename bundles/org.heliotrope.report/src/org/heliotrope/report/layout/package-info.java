/** Breaks a document into pages, for PDF, the preview and the printer alike. */
@NonNullByDefault
package org.heliotrope.report.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
