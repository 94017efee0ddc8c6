package org.heliotrope.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.document.Paragraph;
import org.heliotrope.epochs.adjustment.Epochs;
import org.heliotrope.epochs.analysis.Displacement;
import org.heliotrope.epochs.analysis.EpochComparison;
import org.heliotrope.epochs.output.ComparisonFormat;
import org.heliotrope.epochs.project.Choices;
import org.heliotrope.epochs.project.EpochFile;
import org.heliotrope.epochs.project.Monitoring;
import org.heliotrope.epochs.project.MonitoringFile;
import org.heliotrope.epochs.report.PairTables;
import org.heliotrope.epochs.report.Phrasing;
import org.heliotrope.epochs.report.Verdict;
import org.heliotrope.model.access.PlainNames;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.output.OutputFormat;
import org.heliotrope.report.text.TextFormat;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.registry.Solvers;
import picocli.CommandLine;

/** {@code heliotrope compare}. */
@CommandLine.Command(name = "compare", description = "Compares epochs of a net, and says what has moved.")
final class CompareCommand implements Callable<Integer> {
    private static final int POINTS_SHOWN = 25;

    private static final Option DATES = Option.text(
                    "dates", "Dates", "One for each epoch that is named, between semicolons.")
            .readBy(
                    text -> PlainNames.split(text).forEach(EpochFile::dateOf),
                    "dates such as 2024-03-18, between semicolons");

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "EPOCH",
            description =
                    "The epochs from the first on, in any format that can be imported; or a saved comparison (.hcmp) and the epochs to add; or one planned net.")
    private List<Path> inputs;

    @CommandLine.Option(
            names = "--option",
            paramLabel = "KEY=VALUE",
            description =
                    "Such as reference=A;B, significance=0.05, axis=A;B, warning=5 or alarm=10; or an option of a format.")
    private Map<String, String> options = new LinkedHashMap<>();

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A file to write: a report, json, csv, dxf, or hcmp to keep the comparison.")
    private List<Path> outputs = new ArrayList<>();

    @Override
    public Integer call() {
        Console console = new Console();
        try {
            Monitoring monitoring = monitoring(new Usage(spec.commandLine()));
            return compare(monitoring, console);
        } catch (InputException unreadable) {
            console.report(unreadable.finding(), inputs.get(0));
            return Console.BAD_INPUT;
        } catch (OutOfMemoryError exhausted) {
            console.report(Solvers.outOfMemory(), inputs.get(0));
            return Console.NOT_SOLVED;
        }
    }

    private Monitoring monitoring(Usage usage) throws InputException {
        boolean isSaved = MonitoringFile.isOne(inputs.get(0));
        Monitoring monitoring = isSaved ? MonitoringFile.read(inputs.get(0)) : Monitoring.EMPTY;
        List<Path> named = inputs.subList(isSaved ? 1 : 0, inputs.size());
        List<Path> files =
                Stream.concat(monitoring.files().stream(), named.stream()).toList();
        Map<String, String> all = new LinkedHashMap<>(monitoring.options());
        all.putAll(options);
        usage.checkOptions(
                all,
                Stream.of(Choices.ALL, List.of(DATES), ComparisonFormat.OPTIONS, Usage.optionsOfReaders())
                        .flatMap(List::stream)
                        .toList(),
                files);
        usage.checkNotOverwritten(files, outputs);
        for (Path output : outputs) {
            if (!MonitoringFile.isOne(output) && ComparisonFormat.of(output).isEmpty()) {
                String known = ComparisonFormat.all().stream()
                        .map(format -> format.extensions().get(0))
                        .collect(Collectors.joining(", "));
                throw usage.mistake("The extension of " + output + " names no format. Use one of: " + known + ", "
                        + MonitoringFile.EXTENSION + ".");
            }
        }
        List<String> dates = PlainNames.split(options.getOrDefault(DATES.key(), ""));
        if (!dates.isEmpty() && dates.size() != named.size()) {
            throw usage.mistake("There are " + dates.size() + " dates for " + named.size() + " epochs.");
        }
        List<EpochFile> epochs = new ArrayList<>(monitoring.epochs());
        for (int k = 0; k < named.size(); k++) {
            epochs.add(
                    dates.isEmpty()
                            ? EpochFile.of(named.get(k))
                            : new EpochFile(named.get(k), EpochFile.dateOf(dates.get(k))));
        }
        for (Map.Entry<String, String> option : options.entrySet()) {
            monitoring = monitoring.with(byFileName(option.getKey(), files), option.getValue());
        }
        return monitoring.with(DATES.key(), "").withEpochs(epochs);
    }

    /** FILE:KEY may hold a path, which would be wrong from another folder. */
    private static String byFileName(String key, List<Path> files) {
        return files.stream()
                .filter(file -> Usage.isMeantFor(key, file))
                .map(file -> file.getFileName() + ":" + Usage.bare(key))
                .findFirst()
                .orElse(key);
    }

    private int compare(Monitoring monitoring, Console console) {
        EpochComparison comparison = EpochComparison.of(monitoring, Epochs.read(monitoring, console), console);
        Path last = inputs.get(inputs.size() - 1);
        comparison.findings().forEach(finding -> console.report(finding, last));
        int status = comparison.isSolved() ? Console.SOLVED : Console.NOT_SOLVED;
        if (!comparison.epochs().areReadable()
                || comparison.findings().stream()
                        .anyMatch(finding ->
                                Set.of("bad-option", "epochs-too-few").contains(finding.code()))) {
            status = Console.BAD_INPUT;
        }
        if (comparison.isSolved()) {
            summarise(comparison, console);
        }
        for (Path output : outputs) {
            try {
                write(comparison, output, console);
            } catch (IOException failure) {
                console.report(OutputFormat.cannotWrite(failure), output);
                status = Console.BAD_INPUT;
            }
        }
        return status;
    }

    /** A failed result is written too, so that no earlier good one is left in its place; but a good document is not replaced by one that fails. */
    private static void write(EpochComparison comparison, Path output, Console console) throws IOException {
        if (!MonitoringFile.isOne(output)) {
            ComparisonFormat.of(output).orElseThrow().write(comparison, output, console);
        } else if (comparison.isSolved()) {
            MonitoringFile.write(comparison.monitoring(), output);
        }
    }

    private static void summarise(EpochComparison comparison, Console console) {
        Phrasing words = new Phrasing(comparison, Locale.ENGLISH);
        TextFormat.lines(new Paragraph(Verdict.of(words).text())).stream()
                .skip(1)
                .forEach(console::print);
        List<Displacement> points = comparison.whole().those(point -> true);
        TextFormat.lines(new PairTables(words, comparison.whole())
                        .brief(points.subList(0, Math.min(POINTS_SHOWN, points.size()))))
                .forEach(console::print);
        if (points.size() > POINTS_SHOWN) {
            console.print("… and " + (points.size() - POINTS_SHOWN) + " more. Add -o report.txt for the whole report.");
        }
    }
}
