package org.heliotrope.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heliotrope.document.Block;
import org.heliotrope.document.Document;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Section;
import org.heliotrope.document.Table;
import org.heliotrope.solver.Result;

/** Builds the report of a result. */
public final class Reports {
    private Reports() {}

    public static Document of(Result result, Locale language) {
        Wording words = new Wording(result, language);
        Overview overview = new Overview(result, language);
        PointTables points = new PointTables(words);
        ObservationTables observations = new ObservationTables(words);
        FindingTables findings = new FindingTables(words);
        Map<String, List<Block>> parts = new LinkedHashMap<>();
        parts.put("summary", List.of(new Paragraph(overview.verdict()), Table.facts(overview.keyFigures())));
        parts.put("findings", findings.findings(finding -> true));
        parts.put("worst", observations.worst());
        parts.put("datum", points.control());
        parts.put("coordinates", points.adjustedCoordinates());
        parts.put("ellipses", points.ellipses());
        parts.put("relative", points.relativePrecision());
        parts.put("observations", observations.byGroup());
        parts.put("orientations", observations.orientations());
        parts.put("omissions", findings.omissions());
        List<Section> sections = new ArrayList<>();
        parts.forEach((key, blocks) -> {
            if (!blocks.isEmpty()) {
                sections.add(new Section(words.text("section." + key), blocks));
            }
        });
        sections.addAll(result.sections(language));
        String name = result.network().project().file();
        return new Document(words.text("title") + ": " + name, name, language, sections);
    }
}
