/** The editor of a network in the workbench, and how views find it and share its selection. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
