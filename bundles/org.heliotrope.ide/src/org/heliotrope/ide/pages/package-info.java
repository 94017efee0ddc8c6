/** Pages of a document on the screen. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.pages;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
