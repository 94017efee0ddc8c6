package org.heliotrope.report;

import java.io.IOException;
import java.io.OutputStream;
import org.heliotrope.document.Document;
import org.heliotrope.solver.Progress;

/** Renders a document, registered with the {@code org.heliotrope.report.reportFormats} extension point. */
public interface ReportFormat {
    /** The same document must give the same bytes. */
    void write(Document document, OutputStream out, Progress progress) throws IOException;
}
