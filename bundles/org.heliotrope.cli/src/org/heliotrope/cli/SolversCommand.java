package org.heliotrope.cli;

import java.util.List;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.registry.Extension;
import org.heliotrope.solver.registry.Solvers;
import picocli.CommandLine;

/** {@code heliotrope solvers}. */
@CommandLine.Command(name = "solvers", description = "Lists the installed solvers and their options.")
final class SolversCommand implements Runnable {
    @Override
    public void run() {
        Console console = new Console();
        for (Extension<Solver> solver : Solvers.all()) {
            console.print(solver.id() + ": " + solver.name());
            console.print("    " + solver.attribute("description"));
            solver.fault().ifPresent(fault -> console.print("  It cannot be used: " + fault));
            for (Option option : solver.ask(Solver::options).orElse(List.of())) {
                String values = option.choices().isEmpty() ? option.defaultValue() : String.join("|", option.choices());
                console.print("    --option " + option.key() + "=" + values + "   " + option.description());
            }
        }
    }
}
