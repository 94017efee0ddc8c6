package org.heliotrope.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.io.Importer;
import org.heliotrope.io.registry.Inputs;
import org.heliotrope.output.OutputFormat;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.registry.Extension;
import picocli.CommandLine;

/** Checks a command's outputs and options before any work is done. */
record Usage(CommandLine command) {
    CommandLine.ParameterException mistake(String message) {
        return new CommandLine.ParameterException(command, message);
    }

    OutputFormat formatOf(Path output) {
        return OutputFormat.of(output)
                .orElseThrow(() -> mistake("The extension of " + output + " names no format. Use one of: "
                        + OutputFormat.all().stream()
                                .map(format -> format.extensions().get(0))
                                .collect(Collectors.joining(", "))
                        + "."));
    }

    void checkOutputs(List<Path> inputs, List<Path> outputs) {
        outputs.forEach(this::formatOf);
        checkNotOverwritten(inputs, outputs);
    }

    void checkNotOverwritten(List<Path> inputs, List<Path> outputs) {
        Set<Path> read = inputs.stream()
                .flatMap(input -> Stream.concat(Stream.of(input), Inputs.companions(input).stream()))
                .map(Usage::identity)
                .collect(Collectors.toSet());
        Set<Path> written = new HashSet<>();
        for (Path output : outputs) {
            if (read.contains(identity(output))) {
                throw mistake(output + " is an input and would be overwritten. Name another output.");
            }
            if (!written.add(identity(output))) {
                throw mistake(output + " would be written twice. Give the inputs or outputs different names.");
            }
        }
    }

    /** An option that nothing knows is a mistake, since ignoring it would change the result unseen. */
    void checkOptions(
            Map<String, String> given, Stream<Extension<Solver>> solvers, List<Path> inputs, List<Path> outputs) {
        if (given.isEmpty()) {
            return;
        }
        List<Option> known = optionsOfReaders();
        for (Extension<Solver> solver : solvers.toList()) {
            solver.ask(Solver::options).ifPresent(known::addAll);
        }
        for (Path output : outputs) {
            known.addAll(formatOf(output).exporter().get().options());
        }
        checkOptions(given, known, inputs);
    }

    static List<Option> optionsOfReaders() {
        List<Option> options = new ArrayList<>(Inputs.OPTIONS);
        Inputs.formats().forEach(format -> format.ask(Importer::options).ifPresent(options::addAll));
        return options;
    }

    void checkOptions(Map<String, String> given, List<Option> known, List<Path> inputs) {
        for (Map.Entry<String, String> each : given.entrySet()) {
            String written = each.getKey();
            String key = inputs.stream().anyMatch(input -> isMeantFor(written, input)) ? bare(written) : written;
            List<Option> meant =
                    known.stream().filter(option -> option.key().equals(key)).toList();
            if (meant.isEmpty()) {
                throw mistake("There is no option \"" + written + "\" here. The options are: "
                        + known.stream().map(Option::key).distinct().collect(Collectors.joining(", ")) + ".");
            }
            if (meant.stream()
                    .allMatch(option -> option.problemWith(each.getValue()).isPresent())) {
                throw mistake(meant.get(0).problemWith(each.getValue()).orElseThrow());
            }
        }
    }

    /** Whether a key has the form FILE:KEY and names this input. */
    static boolean isMeantFor(String key, Path input) {
        return key.equals(input + ":" + bare(key)) || key.equals(input.getFileName() + ":" + bare(key));
    }

    static String bare(String key) {
        return key.substring(key.lastIndexOf(':') + 1);
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException absent) {
            return file.toAbsolutePath().normalize();
        }
    }
}
