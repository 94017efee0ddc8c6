package org.heliotrope.report;

import java.util.Locale;
import java.util.Optional;
import org.heliotrope.document.Section;
import org.heliotrope.solver.Result;

/** Adds to the report of a solved network, registered with the {@code org.heliotrope.report.reportSections} extension point. */
public interface ReportSection {
    /** Nothing if it has nothing to say of this network. The same result must give the same section. */
    Optional<Section> of(Result result, Locale language);
}
