package org.heliotrope.ide.application;

import java.util.Set;
import java.util.TreeSet;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.heliotrope.editor.words.Words;
import org.osgi.service.prefs.BackingStoreException;

/**
 * The platform saves the layout of the window with the titles of its views. In another language, or with other views installed, that
 * layout would show old titles and lack the new views.
 */
final class SavedLayout {
    private static final String KEY = "layoutMadeFor";
    /** The platform's own property. */
    private static final String CLEAR = "clearPersistedState";

    private SavedLayout() {}

    /** Call it before the workbench starts, once the language is set and the plug-ins are loaded. */
    static void discardIfOutdated() {
        Set<String> views = new TreeSet<>();
        for (IConfigurationElement view :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.views")) {
            views.add(String.valueOf(view.getAttribute("id")));
        }
        String present = Words.language() + " " + views;
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.heliotrope.ide");
        if (!present.equals(preferences.get(KEY, ""))) {
            System.setProperty(CLEAR, "true");
            preferences.put(KEY, present);
            try {
                preferences.flush();
            } catch (BackingStoreException unwritable) {
                ILog.of(SavedLayout.class).warn("The layout of the window cannot be kept", unwritable);
            }
        }
    }
}
