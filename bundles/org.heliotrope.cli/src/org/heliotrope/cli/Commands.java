package org.heliotrope.cli;

import org.heliotrope.report.content.Product;
import picocli.CommandLine;

/** The commands, and how a mistake in one is told. */
@CommandLine.Command(
        name = "heliotrope",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        description =
                "Adjusts geodetic networks by least squares. With no command, or with file names alone, it opens the IDE.",
        subcommands = {
            AdjustCommand.class,
            CalibrateCommand.class,
            CompareCommand.class,
            ConvertCommand.class,
            SolversCommand.class,
            PluginCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:solved, perhaps with warnings", "1:not solvable or not converged", "2:bad input or usage"})
final class Commands {
    /** Returns the exit status. */
    int run(String... arguments) {
        CommandLine commands = new CommandLine(this)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, given) -> {
                    CommandLine command = mistake.getCommandLine();
                    command.getErr().println("heliotrope: " + mistake.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
                    command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
                    return Console.BAD_INPUT;
                });
        commands.getCommandSpec().version("Heliotrope " + Product.version());
        return commands.execute(arguments);
    }
}
