package org.heliotrope.report.html;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.heliotrope.document.Document;
import org.heliotrope.document.Figure;
import org.heliotrope.report.ReportFormat;
import org.heliotrope.report.content.Reports;
import org.heliotrope.solver.Progress;

/** Writes a document's plot as an SVG file. */
public final class SvgFormat implements ReportFormat {
    @Override
    public void write(Document document, OutputStream out, Progress progress) throws IOException {
        Figure plot = Reports.framedPlot(document);
        Markup svg = new Markup(out);
        try {
            SvgPen.write(
                    svg.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"),
                    document.cover().head(),
                    plot.width(),
                    plot.height(),
                    plot.drawing());
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        svg.out().flush();
    }
}
