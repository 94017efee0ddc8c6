/** The command line. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.cli;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
