/** The handlers of the commands in plugin.xml, and the menus that are filled as they open. */
@NonNullByDefault({RETURN_TYPE})
package org.heliotrope.ide.commands;

import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
