/** Coordinate systems from the EPSG Dataset and from well-known text. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.heliotrope.geodesy.registry;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
