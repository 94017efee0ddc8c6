/** Why a system, a grid file or a transformation cannot be used. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotrope.geodesy.problem;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
