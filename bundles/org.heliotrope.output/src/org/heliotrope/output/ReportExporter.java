package org.heliotrope.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.heliotrope.document.Document;
import org.heliotrope.io.Exporter;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Network;
import org.heliotrope.report.ReportFormat;
import org.heliotrope.report.content.ReportSettings;
import org.heliotrope.report.content.Reports;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Result;

/** Builds the report of a result and hands it to a report format. */
record ReportExporter(ReportFormat format, Function<Reports, Document> content) implements Exporter {
    @Override
    public boolean needsResult() {
        return true;
    }

    @Override
    public List<Option> options() {
        return ReportSettings.OPTIONS;
    }

    @Override
    public void write(Network network, Optional<Result> result, OutputStream out, Transfer transfer)
            throws IOException {
        format.write(
                content.apply(new Reports(result.orElseThrow(), ReportSettings.of(transfer.options(), network))),
                out,
                transfer.progress());
    }
}
