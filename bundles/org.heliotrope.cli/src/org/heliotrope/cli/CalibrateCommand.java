package org.heliotrope.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.heliotrope.calibration.Calibration;
import org.heliotrope.calibration.CalibrationFiles;
import org.heliotrope.calibration.CalibrationReport;
import org.heliotrope.calibration.PointSet;
import org.heliotrope.io.Transfer;
import org.heliotrope.output.OutputFormat;
import org.heliotrope.report.text.TextFormat;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Result;
import picocli.CommandLine;

/** {@code heliotrope calibrate}. */
@CommandLine.Command(
        name = "calibrate",
        description = "Fits a similarity from one list of points to another, and applies it.")
final class CalibrateCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @CommandLine.Parameters(
            index = "0",
            paramLabel = "FROM",
            description = "The points to transform; a net is adjusted first.")
    private Path from;

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "TO",
            description = "Some of them, under the same names, in the system that is wanted.")
    private Path to;

    @CommandLine.Option(
            names = "--option",
            paramLabel = "KEY=VALUE",
            description =
                    "Such as similarity=3d, scale=fixed, sigma=5 or exclude=A;B; or an option of a format, as FILE:KEY=VALUE for one input only.")
    private Map<String, String> options = new LinkedHashMap<>();

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "A file to write: a report, json, the moved net as hnet, or the transformed points in another format.")
    private List<Path> outputs = new ArrayList<>();

    @Override
    public Integer call() {
        check(new Usage(spec.commandLine()));
        Console console = new Console();
        List<PointSet> sides = new ArrayList<>();
        for (Path input : List.of(from, to)) {
            Job job = new Job(List.of(input), options, console);
            Result result = job.resultToConvert();
            if (job.status() != Console.SOLVED) {
                return job.status();
            }
            sides.add(PointSet.of(job.network(), result));
        }
        Calibration calibration = new Calibration(sides.get(0), sides.get(1), new Options(options));
        calibration.findings().forEach(finding -> console.report(finding, from));
        if (calibration.isSolved()) {
            CalibrationReport report = new CalibrationReport(calibration, Locale.ENGLISH);
            console.print(report.verdict().text());
            TextFormat.lines(report.parameters()).forEach(console::print);
            TextFormat.lines(report.residuals()).forEach(console::print);
        }
        int status = calibration.isSolved() ? Console.SOLVED : Console.NOT_SOLVED;
        for (Path output : outputs) {
            try {
                CalibrationFiles.write(
                        calibration,
                        new Transfer(
                                output, new Options(options), console, finding -> console.report(finding, output)));
            } catch (IOException failure) {
                console.report(OutputFormat.cannotWrite(failure), output);
                status = Console.BAD_INPUT;
            }
        }
        return status;
    }

    private void check(Usage usage) {
        usage.checkOutputs(List.of(from, to), outputs);
        List<Option> known = new ArrayList<>(Calibration.OPTIONS);
        known.addAll(Usage.optionsOfReaders());
        outputs.forEach(
                output -> known.addAll(usage.formatOf(output).exporter().get().options()));
        usage.checkOptions(options, known, List.of(from, to));
        new Options(options).problemWith(Calibration.OPTIONS).ifPresent(problem -> {
            throw usage.mistake(problem);
        });
    }
}
