package org.heliotrope.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.document.Block;
import org.heliotrope.document.Callout;
import org.heliotrope.document.Cover;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Section;
import org.heliotrope.document.Signatures;
import org.heliotrope.document.Table;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.ProjectData;

/** The page that tells the whole story. */
record FirstPage(Wording words, ReportSettings settings) {
    static final int LONGEST_DESCRIPTION = 450;
    private static final int FINDINGS_SHOWN = 4;

    Cover cover(String title, List<Block> blocks) {
        ProjectData project = words.network().project();
        String name = project.title().isEmpty() ? project.file() : project.title();
        String head = Stream.of(words.result().isSolved() ? "" : words.text("head.failed"), title, name)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        return new Cover(
                title,
                name,
                head,
                "Heliotrope " + Product.version() + " · " + settings.date() + " · SHA-256 "
                        + settings.checksum().substring(0, 16) + "…",
                settings.logo(),
                blocks);
    }

    List<Block> blocks() {
        ProjectData project = words.network().project();
        Overview overview = new Overview(words.result(), words.language());
        List<Block> blocks = new ArrayList<>();
        blocks.add(Table.facts(Stream.of(
                        words.fact("client", project.client()),
                        words.fact("surveyor", project.surveyor()),
                        words.fact("date", settings.date()),
                        words.fact(settings.ofFile() ? "input" : "input.changed", project.file()),
                        words.fact(
                                "checksum",
                                settings.checksum() + (settings.ofFile() ? "" : "\n" + words.text("checksum.saved"))))
                .filter(row -> !row.cells().get(1).isEmpty())
                .toList()));
        String description = project.description().strip().replaceAll("\\s+", " ");
        if (!description.isEmpty()) {
            blocks.add(new Paragraph(
                    description.length() > LONGEST_DESCRIPTION
                            ? description.substring(0, LONGEST_DESCRIPTION) + "…"
                            : description));
        }
        blocks.add(new Callout(overview.verdict(), overview.tone()));
        add(
                blocks,
                "summary",
                overview.keyFigures().isEmpty() ? List.of() : List.of(Table.facts(overview.keyFigures())));
        add(blocks, "worst", new ObservationTables(words).worst());
        add(blocks, words.result().isSolved() ? "warnings" : "errors", open());
        add(blocks, "accepted", accepted());
        if (words.result().isSolved() && !settings.omitted().contains(Part.SIGNATURE)) {
            blocks.add(new Signatures(List.of(
                    words.text("sign.place"),
                    project.surveyor().isEmpty() ? words.text("surveyor") : project.surveyor(),
                    words.text("sign.checked"))));
        }
        return blocks;
    }

    /** If the section of findings is switched off, every open one stands here. */
    private List<Block> open() {
        List<Finding> open = words.result().findingsByCause().stream()
                .filter(Finding::isOpen)
                .toList();
        int shown = settings.omitted().contains(Part.FINDINGS) ? open.size() : Math.min(FINDINGS_SHOWN, open.size());
        List<Block> blocks = new ArrayList<>(new FindingTables(words).findings(open.subList(0, shown)));
        if (shown < open.size()) {
            blocks.add(new Paragraph(words.text("warnings.more", open.size() - shown)));
        }
        return blocks;
    }

    /** Whoever signs must see that there are any. */
    private List<Block> accepted() {
        int count = (int) words.result().findings().stream()
                .filter(finding -> finding.reason().isPresent())
                .count();
        long open = words.result().findings().stream().filter(Finding::isOpen).count();
        boolean hasRoom = open + 2L * count <= FINDINGS_SHOWN;
        if (count == 0 || hasRoom || settings.omitted().contains(Part.FINDINGS)) {
            return new FindingTables(words).accepted();
        }
        return List.of(new Paragraph(words.text("accepted.count", count)));
    }

    private void add(List<Block> blocks, String key, List<Block> content) {
        if (!content.isEmpty()) {
            blocks.add(new Section(words.text("section." + key), content));
        }
    }
}
