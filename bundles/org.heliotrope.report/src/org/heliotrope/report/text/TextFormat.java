package org.heliotrope.report.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.heliotrope.document.Block;
import org.heliotrope.document.Callout;
import org.heliotrope.document.Cover;
import org.heliotrope.document.Document;
import org.heliotrope.document.Figure;
import org.heliotrope.document.Paragraph;
import org.heliotrope.document.Section;
import org.heliotrope.document.Signatures;
import org.heliotrope.document.Table;
import org.heliotrope.report.ReportFormat;
import org.heliotrope.solver.Progress;

/** Renders a document as UTF-8 text for a fixed-width font. */
public final class TextFormat implements ReportFormat {
    static final int WIDTH = 100;

    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

    @Override
    public void write(Document document, OutputStream out, Progress progress) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        Cover cover = document.cover();
        heading(cover.title() + (cover.subtitle().isEmpty() ? "" : ": " + cover.subtitle()), "=", text);
        for (Block block : cover.blocks()) {
            write(block, 0, text, progress);
        }
        for (Section section : document.sections()) {
            if (!section.blocks().stream().allMatch(Figure.class::isInstance)) {
                write(section, 0, text, progress);
            }
        }
        text.write("\n" + printable(cover.foot()) + "\n");
        text.flush();
    }

    /** One block on its own, after an empty line. */
    public static List<String> lines(Block block) {
        StringWriter text = new StringWriter();
        try {
            write(block, 0, text, Progress.NONE);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().lines().toList();
    }

    /** Keeps a user's text from breaking lines or steering a terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** Breaks at blanks, and within a word only if that is longer than a line. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            String rest = printable(paragraph).stripTrailing();
            while (length(rest) > width) {
                int limit = rest.offsetByCodePoints(0, width);
                int blank = rest.lastIndexOf(' ', limit);
                lines.add(rest.substring(0, blank > 0 ? blank : limit));
                rest = rest.substring(blank > 0 ? blank + 1 : limit);
            }
            lines.add(rest);
        }
        return lines;
    }

    static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    private static void write(Block block, int depth, Writer text, Progress progress) throws IOException {
        text.write(block instanceof Figure ? "" : "\n");
        if (block instanceof Section section) {
            heading(section.title(), depth == 0 ? "-" : ".", text);
            for (Block child : section.blocks()) {
                write(child, depth + 1, text, progress);
            }
        } else if (block instanceof Paragraph paragraph) {
            text.write(String.join("\n", wrap(paragraph.text(), WIDTH)) + "\n");
        } else if (block instanceof Callout callout) {
            text.write(String.join("\n", wrap(callout.text(), WIDTH)) + "\n");
        } else if (block instanceof Signatures signatures) {
            for (String label : signatures.labels()) {
                text.write("\n" + "_".repeat(40) + "  " + printable(label) + "\n");
            }
        } else if (block instanceof Table table) {
            new TextTable(table, progress).write(text);
        }
    }

    private static void heading(String title, String rule, Writer text) throws IOException {
        text.write(String.join("\n", wrap(title, WIDTH)) + "\n" + rule.repeat(Math.min(WIDTH, length(title))) + "\n");
    }
}
