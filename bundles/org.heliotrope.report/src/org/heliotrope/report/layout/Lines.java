package org.heliotrope.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heliotrope.document.Lettering;
import org.heliotrope.document.Pen;

/** Breaks text into lines of a given width. */
final class Lines {
    private Lines() {}

    /** Breaks at blanks, and within a word only if that is longer than a line. */
    static List<String> wrap(String text, Lettering lettering, double width) {
        if (text.indexOf('\n') < 0 && Typeface.width(text, lettering) <= width) {
            return List.of(text);
        }
        Typeface face = Typeface.of(lettering.bold());
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            String shown = face.shown(paragraph);
            int start = 0;
            int blank = -1;
            double used = 0;
            for (int i = 0; i < shown.length(); i++) {
                blank = shown.charAt(i) == ' ' ? i : blank;
                used += face.advance(shown.charAt(i)) * lettering.size();
                if (used > width && i > start) {
                    lines.add(shown.substring(start, blank > start ? blank : i));
                    start = blank > start ? blank + 1 : i;
                    used = Typeface.width(shown.substring(start, i + 1), lettering);
                }
            }
            lines.add(shown.substring(start));
        }
        return lines;
    }

    /** At most so many lines, the last ending in an ellipsis if there is more. */
    static List<String> wrap(String text, Lettering lettering, double width, int most) {
        List<String> lines = wrap(text, lettering, width);
        return lines.size() <= most
                ? lines
                : Stream.concat(lines.stream().limit(most - 1), Stream.of(lines.get(most - 1) + "…"))
                        .toList();
    }

    static void drawRight(Pen pen, String text, double right, double y, Lettering lettering) {
        pen.text(text, right - pen.width(text, lettering), y, lettering);
    }
}
