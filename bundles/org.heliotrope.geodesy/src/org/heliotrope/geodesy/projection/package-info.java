/** Map projections, by the formulas of IOGP Guidance Note 7-2. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotrope.geodesy.projection;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
