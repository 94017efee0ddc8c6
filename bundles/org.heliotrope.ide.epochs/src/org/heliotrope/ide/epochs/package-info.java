/** The editor in which a comparison of epochs is put together and looked at. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.epochs;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
