/** The report in the workbench: its preview, printing, and the export of the plot. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.report;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
