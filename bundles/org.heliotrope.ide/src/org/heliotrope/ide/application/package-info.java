/** Starts the workbench and sets up its window. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.application;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
