/** Single points from fixed ones. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotrope.solver.intersection;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
