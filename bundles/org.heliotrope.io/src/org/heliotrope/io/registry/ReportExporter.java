package org.heliotrope.io.registry;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import org.heliotrope.io.Exporter;
import org.heliotrope.io.Transfer;
import org.heliotrope.model.Network;
import org.heliotrope.report.ReportFormat;
import org.heliotrope.report.content.Reports;
import org.heliotrope.solver.Result;

/** Builds the report of a result and hands it to a report format. */
record ReportExporter(ReportFormat format) implements Exporter {
    @Override
    public boolean needsResult() {
        return true;
    }

    @Override
    public void write(Network network, Optional<Result> result, OutputStream out, Transfer transfer)
            throws IOException {
        format.write(Reports.of(result.orElseThrow(), Locale.ENGLISH), out, transfer.progress());
    }
}
