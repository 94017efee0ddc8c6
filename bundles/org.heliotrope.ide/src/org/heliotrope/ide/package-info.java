/** The workbench: its window, menus, editor and welcome page. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
