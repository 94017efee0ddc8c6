package org.heliotrope.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.heliotrope.document.Block;
import org.heliotrope.document.Callout;
import org.heliotrope.document.Figure;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Pen;
import org.heliotrope.document.Section;
import org.heliotrope.document.Signatures;
import org.heliotrope.document.Table;
import org.heliotrope.plot.Palette;
import org.heliotrope.plot.PlacedPen;
import org.heliotrope.solver.Progress;

/** Sets each kind of block. */
final class BlockLayout {
    static final Lettering BODY = new Lettering(8.5, Palette.TEXT, false);
    static final Lettering SMALL = new Lettering(7.5, Palette.QUIET_TEXT, false);
    private static final double LEADING = 1.3;
    private static final double CAPTION_ROOM = 34;
    private static final double HEADING_ROOM = 34;

    final List<Bookmark> bookmarks = new ArrayList<>();
    private final Flow flow;
    private final Progress progress;

    BlockLayout(Flow flow, Progress progress) {
        this.flow = flow;
        this.progress = progress;
    }

    /** @param depth of the section that a block would be; one on the cover has no bookmark */
    void add(Block block, int depth, boolean onCover) {
        flow.skip(6);
        if (block instanceof Section section) {
            flow.skip(depth == 0 ? 14 : 4);
            flow.need(HEADING_ROOM + lead(section));
            if (!onCover) {
                bookmarks.add(new Bookmark(section.title(), depth, flow.page(), flow.y()));
            }
            text(section.title(), new Lettering(depth == 0 ? 13 : 10, Palette.TEXT, true), flow.width);
            section.blocks().forEach(child -> add(child, depth + 1, onCover));
        } else if (block instanceof Paragraph paragraph) {
            text(paragraph.text(), BODY, flow.width);
        } else if (block instanceof Table table) {
            new TableLayout(table, flow.width, progress).addTo(flow, progress);
        } else if (block instanceof Figure figure) {
            add(figure);
        } else if (block instanceof Callout callout) {
            add(callout);
        } else {
            add((Signatures) block);
        }
    }

    void text(String text, Lettering lettering, double width) {
        for (String line : Lines.wrap(text, lettering, width)) {
            flow.add(
                    LEADING * lettering.size(),
                    (sheet, top) -> sheet.text(line, Flow.LEFT, top + lettering.size(), lettering));
        }
    }

    /** How much of a section must fit under its heading. */
    private double lead(Section section) {
        Block first = section.blocks().isEmpty()
                ? new Paragraph("")
                : section.blocks().get(0);
        if (first instanceof Figure figure) {
            return scale(figure) * figure.height() + CAPTION_ROOM;
        }
        return first instanceof Section inner ? HEADING_ROOM + lead(inner) : 80;
    }

    private double scale(Figure figure) {
        return Math.min(
                1,
                Math.min(flow.width / figure.width(), (flow.height - HEADING_ROOM - CAPTION_ROOM) / figure.height()));
    }

    private void add(Figure figure) {
        double scale = scale(figure);
        flow.need(scale * figure.height() + CAPTION_ROOM);
        flow.add(
                scale * figure.height() + 4,
                (sheet, top) -> sheet.clipped(
                        Flow.LEFT,
                        top,
                        scale * figure.width(),
                        scale * figure.height(),
                        () -> figure.drawing().accept(new PlacedPen(sheet, Flow.LEFT, top, scale))));
        text(figure.caption(), SMALL, flow.width);
    }

    private void add(Callout callout) {
        Lettering lettering = new Lettering(10.5, Palette.TEXT, true);
        List<String> lines = Lines.wrap(callout.text(), lettering, flow.width - 24, 30);
        double height = lines.size() * LEADING * lettering.size() + 14;
        flow.add(height, (sheet, top) -> {
            sheet.fill(
                    Pen.rectangle(Flow.LEFT, top, flow.width, height),
                    callout.tone().background());
            sheet.fill(Pen.rectangle(Flow.LEFT, top, 4, height), callout.tone().edge());
            for (int i = 0; i < lines.size(); i++) {
                sheet.text(lines.get(i), Flow.LEFT + 14, top + 7 + (1 + i * LEADING) * lettering.size(), lettering);
            }
        });
    }

    /** They stand at the foot of their page. */
    private void add(Signatures signatures) {
        double height = 46;
        flow.skip(Math.max(0, flow.room() - height - 1));
        double step = (flow.width + 20) / signatures.labels().size();
        flow.add(height, (sheet, top) -> {
            for (int i = 0; i < signatures.labels().size(); i++) {
                double x = Flow.LEFT + i * step;
                sheet.line(x, top + height - 12, x + step - 20, top + height - 12, Ink.of(Palette.TEXT, 0.5));
                sheet.text(
                        Lines.wrap(signatures.labels().get(i), SMALL, step - 26, 1)
                                .get(0),
                        x,
                        top + height - 2,
                        SMALL);
            }
        });
    }
}
