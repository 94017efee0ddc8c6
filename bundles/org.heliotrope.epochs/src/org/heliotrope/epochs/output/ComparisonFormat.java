package org.heliotrope.epochs.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotrope.epochs.analysis.EpochComparison;
import org.heliotrope.epochs.report.ComparisonReport;
import org.heliotrope.io.registry.FileNames;
import org.heliotrope.io.support.CsvOutput;
import org.heliotrope.model.file.AtomicFile;
import org.heliotrope.output.OutputFormat;
import org.heliotrope.report.ReportFormat;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.registry.Extension;

/** A format in which a comparison can be written. */
public record ComparisonFormat(String name, List<String> extensions, Writer writer) {
    /** Those of all formats. */
    public static final List<Option> OPTIONS = Stream.concat(
                    ComparisonReport.OPTIONS.stream(), Stream.of(CsvOutput.SEPARATOR))
            .toList();

    /** Writes one format. */
    public interface Writer {
        void write(EpochComparison comparison, OutputStream out, Progress progress) throws IOException;
    }

    /** The installed formats of reports, and then those for other programs. */
    public static List<ComparisonFormat> all() {
        List<ComparisonFormat> formats = new ArrayList<>();
        for (Extension<ReportFormat> format : OutputFormat.reportFormats()) {
            formats.add(new ComparisonFormat(
                    format.name(),
                    format.fileExtensions(),
                    (comparison, out, progress) ->
                            format.create().write(new ComparisonReport(comparison).document(), out, progress)));
        }
        formats.sort(Comparator.comparing(format -> !format.extensions.contains("pdf")));
        formats.add(new ComparisonFormat(
                "CSV", List.of("csv"), (comparison, out, progress) -> ComparisonCsv.write(comparison, out)));
        formats.add(new ComparisonFormat(
                "DXF", List.of("dxf"), (comparison, out, progress) -> ComparisonDxf.write(comparison, out)));
        formats.add(new ComparisonFormat(
                "JSON", List.of("json"), (comparison, out, progress) -> ComparisonJson.write(comparison, out)));
        return formats;
    }

    /** The format that a file's extension names. */
    public static Optional<ComparisonFormat> of(Path file) {
        return all().stream()
                .filter(format -> format.extensions.contains(FileNames.extension(file)))
                .findFirst();
    }

    /** Either the old content or the new is there whole. */
    public void write(EpochComparison comparison, Path file, Progress progress) throws IOException {
        AtomicFile.write(file, out -> writer.write(comparison, out, progress));
    }
}
