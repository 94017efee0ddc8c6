package org.heliotrope.cli;

import java.util.List;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.heliotrope.plugins.PlainPlugins;
import org.heliotrope.plugins.Plugins;

/** Runs one command in the OSGi framework, with the user's plug-ins, and exits with its status. */
public final class CommandLineApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Without this the launcher takes any status but 0 for a crash and says so.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        List<Plugins.Plugin> plugins = Plugins.load();
        PlainPlugins.approve(plugins);
        plugins.forEach(plugin -> plugin.problems().forEach(problem -> new Console().report(problem, plugin.file())));
        return new Commands().run((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
