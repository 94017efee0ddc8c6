package org.heliotrope.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.heliotrope.output.OutputFormat;
import org.heliotrope.solver.registry.Solvers;
import picocli.CommandLine;

/** {@code heliotrope convert}. */
@CommandLine.Command(name = "convert", description = "Merges the inputs and writes them in another format.")
final class ConvertCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "IN",
            description = "Files in any format that can be imported.")
    private List<Path> inputs;

    @CommandLine.Option(
            names = "--option",
            paramLabel = "KEY=VALUE",
            description = "An option of a format; as FILE:KEY=VALUE, for one input only.")
    private Map<String, String> options = new LinkedHashMap<>();

    @CommandLine.Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write. For a format that holds results, the network is adjusted first.")
    private Path output;

    @Override
    public Integer call() {
        Usage usage = new Usage(spec.commandLine());
        usage.checkOutputs(inputs, List.of(output));
        OutputFormat format = usage.formatOf(output);
        boolean solves = format.exporter().get().needsResult();
        usage.checkOptions(options, solves ? Solvers.all().stream() : Stream.empty(), inputs, List.of(output));
        Job job = new Job(inputs, options, new Console());
        job.reportImport();
        job.write(output, format, solves ? Optional.of(job.resultToConvert()) : Optional.empty());
        return job.status();
    }
}
