package org.heliotrope.editor.parts;

import java.util.List;
import org.heliotrope.document.Ink;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;
import org.heliotrope.editor.document.NetDocument;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.plot.NetPainter;
import org.heliotrope.plot.NetPlan;
import org.heliotrope.plot.Palette;

/** Marks each named mistake on the map: a band under its sights, and a ring with its number around the point that it blames. */
record CauseMarks(MapViewer map) {
    private static final Ink BAND = Ink.of(0xFBD9C6, 13);
    private static final Ink RING = Ink.of(Palette.VERMILION, 2);
    private static final Lettering NUMBER = new Lettering(11, Palette.PAPER, true);
    private static final double RADIUS = 17;
    private static final double BADGE = 7.5;
    /** A mistake that touches more lines is one of the whole net, and has no place. */
    private static final int MOST_LINES = 40;

    void drawBands(Pen pen) {
        for (Finding cause : causes()) {
            int[] lines = lines(cause);
            for (int line : lines.length > MOST_LINES || !cause.isOpen() ? new int[0] : lines) {
                map.frame().painter().strokeLine(pen, line, BAND);
            }
        }
    }

    void drawRings(Pen pen) {
        NetPainter painter = map.frame().painter();
        List<Finding> causes = causes();
        for (int i = 0; i < causes.size(); i++) {
            Finding cause = causes.get(i);
            int point = cause.points().isEmpty()
                    ? -1
                    : painter.plan().network().indexOf(cause.points().get(0));
            if (point >= 0
                    && cause.isOpen()
                    && map.view()
                            .ground(RADIUS)
                            .contains(painter.plan().point(point).box())) {
                drawRing(pen, painter.x(point), painter.y(point), String.valueOf(i + 1));
            }
        }
    }

    private static void drawRing(Pen pen, double x, double y, String number) {
        double aside = RADIUS * Math.sqrt(0.5);
        pen.outline(Pen.ellipse(x, y, RADIUS, RADIUS, 0), RING);
        pen.fill(Pen.ellipse(x - aside, y - aside, BADGE, BADGE, 0), Palette.VERMILION);
        pen.text(number, x - aside - pen.width(number, NUMBER) / 2, y - aside + 4, NUMBER);
    }

    private List<Finding> causes() {
        NetDocument document = map.document();
        return document.isCurrent() ? document.result().orElseThrow().causes() : List.of();
    }

    private int[] lines(Finding cause) {
        NetPlan plan = map.frame().painter().plan();
        return cause.observations().stream()
                .map(plan.network().observations()::get)
                .flatMapToInt(
                        sight -> sight.points().stream().skip(1).mapToInt(end -> plan.lineBetween(sight.from(), end)))
                .filter(line -> line >= 0)
                .distinct()
                .limit(MOST_LINES + 1)
                .toArray();
    }
}
