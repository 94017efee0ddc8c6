/** Supplies GEF 3.2 with a class that it links against. */
@NonNullByDefault(RETURN_TYPE)
package org.eclipse.jface.util;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
