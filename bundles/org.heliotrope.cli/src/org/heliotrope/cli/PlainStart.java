package org.heliotrope.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.heliotrope.plugins.PlainPlugins;

/**
 * Runs a command on a plain class path, in a third of the time that starting the OSGi framework takes. The extensions come from the same
 * {@code plugin.xml} files. The launcher uses it unless a plug-in needs the framework.
 */
public final class PlainStart {
    private static final Pattern BUNDLE = Pattern.compile(".*/(org\\.heliotrope\\.[a-z.]+)[^/]*\\.jar!/plugin\\.xml");

    private PlainStart() {}

    public static void main(String[] arguments) throws IOException, CoreException {
        System.exit(run(arguments));
    }

    /** Returns the exit status. It may be called again, which spares a test the start of a process for each command. */
    public static int run(String... arguments) throws IOException, CoreException {
        if (RegistryFactory.getRegistry() == null) {
            registerExtensions();
        }
        return new Commands().run(arguments);
    }

    private static void registerExtensions() throws IOException, CoreException {
        PlainPlugins plugins = new PlainPlugins();
        IExtensionRegistry registry = RegistryFactory.createRegistry(plugins, null, null);
        for (URL declaration :
                Collections.list(PlainStart.class.getClassLoader().getResources("plugin.xml"))) {
            Matcher bundle = BUNDLE.matcher(declaration.toString());
            if (bundle.matches()) {
                try (InputStream in = declaration.openStream()) {
                    registry.addContribution(
                            in,
                            ContributorFactorySimple.createContributor(bundle.group(1)),
                            false,
                            bundle.group(1),
                            null,
                            null);
                }
            }
        }
        if (System.getProperty("heliotrope.plugins") != null) {
            plugins.contributeTo(registry);
        }
        RegistryFactory.setDefaultRegistryProvider(() -> registry);
    }
}
