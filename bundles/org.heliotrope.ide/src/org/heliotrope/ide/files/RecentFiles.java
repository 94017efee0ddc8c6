package org.heliotrope.ide.files;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The files last opened or saved, kept in the user's preferences. */
public final class RecentFiles {
    private static final String KEY = "recentFiles";
    private static final int KEPT = 10;

    private RecentFiles() {}

    public static synchronized List<Path> list() {
        return preferences().get(KEY, "").lines().map(Path::of).toList();
    }

    public static synchronized void add(Path file) {
        preferences()
                .put(
                        KEY,
                        Stream.concat(Stream.of(file), list().stream())
                                .distinct()
                                .limit(KEPT)
                                .map(Path::toString)
                                .collect(Collectors.joining("\n")));
        try {
            preferences().flush();
        } catch (BackingStoreException unwritable) {
            ILog.of(RecentFiles.class).warn("The list of recent files cannot be kept", unwritable);
        }
    }

    private static Preferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.heliotrope.ide");
    }
}
