package org.heliotrope.ide.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.heliotrope.editor.forms.Look;
import org.heliotrope.plot.Palette;

/**
 * A page of the manual as styled text. It knows what the manual uses of Markdown: headings, lists, indented code, tables, and
 * code, bold and links within a line. A row of a table becomes a term with its cells under it.
 */
final class MarkdownText {
    private static final Pattern INLINE =
            Pattern.compile("`([^`]+)`|\\*\\*(.+?)\\*\\*|(!?)\\[([^\\]]*)]\\(([^)]+)\\)|\\\\([*|_])");
    private static final Pattern ITEM = Pattern.compile("(?:-|(\\d+\\.)) +(.*)");
    private static final int INDENT = 22;

    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final List<Integer> indents = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private List<String> heads = List.of();

    MarkdownText(String source) {
        boolean isFenced = false;
        StringBuilder paragraph = new StringBuilder();
        for (String line : (source + "\n\n").lines().toList()) {
            boolean isCode = isFenced || line.startsWith("    ") && paragraph.isEmpty();
            if (isCode
                    || line.isBlank()
                    || line.matches("(#|\\||```).*")
                    || ITEM.matcher(line).matches()) {
                addParagraph(paragraph.toString().strip());
                paragraph.setLength(0);
            }
            if (line.startsWith("```")) {
                isFenced = !isFenced;
            } else if (isCode) {
                append(isFenced ? line : line.substring(4), code());
                endLine(INDENT);
            } else if (line.startsWith("#")) {
                addHeading(line);
            } else if (line.startsWith("|")) {
                addTableRow(line);
            } else if (line.isBlank()) {
                heads = List.of();
                endLine(0);
            } else {
                paragraph.append(line.strip()).append(' ');
            }
        }
    }

    void showIn(StyledText view, String anchor) {
        view.setText(text.toString());
        view.setStyleRanges(styles.toArray(StyleRange[]::new));
        for (int line = 0; line < indents.size(); line++) {
            view.setLineIndent(line, 1, indents.get(line));
            view.setLineWrapIndent(line, 1, indents.get(line));
        }
        int line = view.getLineAtOffset(anchors.getOrDefault(anchor, 0));
        view.setCaretOffset(view.getOffsetAtLine(line));
        view.setTopIndex(Math.max(0, line - 2));
        if (line > 0) {
            view.setLineBackground(line, 1, Look.colour(Palette.SELECTION));
        }
    }

    private void addParagraph(String paragraph) {
        Matcher item = ITEM.matcher(paragraph);
        if (item.matches()) {
            addInline(Objects.toString(item.group(1), "•") + " " + item.group(2), false);
            endLine(INDENT / 2);
        } else if (!paragraph.isEmpty()) {
            addInline(paragraph, false);
            endLine(0);
        }
    }

    private void addHeading(String line) {
        String title = line.replaceFirst("^#+ *", "").replaceAll("[`\\\\]", "");
        anchors.put(
                title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", "").replace(' ', '-'), text.length());
        StyleRange style = new StyleRange();
        style.font = Look.font(line.startsWith("##") ? 12 : 16, true);
        append(title, style);
        endLine(0);
    }

    private void addTableRow(String line) {
        List<String> cells = Stream.of(line.substring(1).split("(?<!\\\\)\\|"))
                .map(String::strip)
                .toList();
        if (heads.isEmpty()) {
            heads = cells;
            return;
        }
        if (line.matches("[-|: ]+")) {
            return;
        }
        addInline(cells.get(0), true);
        endLine(0);
        for (int c = 1; c < Math.min(cells.size(), heads.size()); c++) {
            if (!cells.get(c).isEmpty()) {
                addInline(heads.size() > 2 ? heads.get(c) + ": " + cells.get(c) : cells.get(c), false);
                endLine(INDENT);
            }
        }
    }

    private void addInline(String line, boolean bold) {
        Matcher mark = INLINE.matcher(line);
        int done = 0;
        while (mark.find()) {
            append(line.substring(done, mark.start()), plain(bold));
            done = mark.end();
            if (mark.group(1) != null) {
                anchors.putIfAbsent(mark.group(1), text.length());
                append(mark.group(1), code());
            } else if (mark.group(2) != null) {
                append(mark.group(2), plain(true));
            } else if (mark.group(6) != null) {
                append(mark.group(6), plain(bold));
            } else if (mark.group(3).isEmpty()) {
                append(mark.group(4).replaceAll("[`\\\\]", ""), link(mark.group(5)));
            }
        }
        append(line.substring(done), plain(bold));
    }

    private static StyleRange plain(boolean bold) {
        return new StyleRange(0, 0, null, null, bold ? SWT.BOLD : SWT.NORMAL);
    }

    private static StyleRange code() {
        StyleRange style = new StyleRange(0, 0, null, Look.colour(Look.PANEL));
        style.font = JFaceResources.getTextFont();
        return style;
    }

    /** Only pages of the manual are linked. Its data is where it leads. */
    private static StyleRange link(String target) {
        StyleRange style = plain(false);
        if (target.matches("([\\w-]+\\.md)?(#.*)?")) {
            style.foreground = Look.colour(Palette.ACCENT);
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
            style.data = target;
        }
        return style;
    }

    private void append(String part, StyleRange style) {
        style.start = text.length();
        style.length = part.length();
        text.append(part);
        if (!part.isEmpty()) {
            styles.add(style);
        }
    }

    private void endLine(int indent) {
        text.append('\n');
        indents.add(indent);
    }
}
