package org.heliotrope.ide.help;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;

/** Where the files that come with the product lie. */
public final class Installation {
    private Installation() {}

    /** A workbench that runs from a checkout's tests finds them in the checkout. */
    public static Path folder(String name) {
        String home = System.getProperty(
                "heliotrope.root", Platform.getInstallLocation().getURL().getPath());
        return new File(home).toPath().resolve(name);
    }
}
