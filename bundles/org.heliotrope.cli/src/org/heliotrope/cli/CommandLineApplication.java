package org.heliotrope.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.heliotrope.plugins.Plugins;
import org.heliotrope.report.content.Product;
import picocli.CommandLine;

/** Runs one command and exits with its status. */
@CommandLine.Command(
        name = "heliotrope",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description =
                "Adjusts geodetic networks by least squares. With no command, or with file names alone, it opens the IDE.",
        subcommands = {AdjustCommand.class, ConvertCommand.class, SolversCommand.class, PluginCommand.class},
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:solved, perhaps with warnings", "1:not solvable or not converged", "2:bad input or usage"})
public final class CommandLineApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Without this the launcher takes any status but 0 for a crash and says so.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Plugins.load().forEach(plugin -> plugin.problems().forEach(problem -> new Console().report(problem, plugin.file())));
CommandLine commands = new CommandLine(this)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, arguments) -> {
                    CommandLine command = mistake.getCommandLine();
                    command.getErr().println("heliotrope: " + mistake.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
                    command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
                    return Console.BAD_INPUT;
                });
        commands.getCommandSpec().version("Heliotrope " + Product.version());
        return commands.execute((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
