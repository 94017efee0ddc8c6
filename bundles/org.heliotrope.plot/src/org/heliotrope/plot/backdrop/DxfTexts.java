package org.heliotrope.plot.backdrop;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns entities into captions. Fonts, widths and slants are not kept. */
final class DxfTexts {
    private static final int LONGEST_LINE = 500;
    private static final double LINE_PITCH = 5 / 3.0;
    /** The width of an average letter, in heights. */
    private static final double LETTER = 0.72;

    private static final Pattern SPECIAL = Pattern.compile("\\\\[Uu]\\+(\\p{XDigit}{4})|%%(\\d{3}|[cdpuokCDPUOK%])");
    /** A stacked fraction, a code with an argument, a code of one letter, or a brace. */
    private static final Pattern FORMAT =
            Pattern.compile("\\\\S([^;]{0,99});|\\\\[ACFHQTWacfp][^;]{0,199};|\\\\(?![Uu]\\+)(.)|[{}]");

    final List<Caption> captions = new ArrayList<>();
    long letters;

    private Charset codePage = Charset.forName("windows-1252");

    /** @param name as in ANSI_1250 or DOS850 */
    void useCodePage(String name) {
        String number = name.replaceAll("\\D", "");
        Stream.of("windows-" + number, "ms" + number, "cp" + number)
                .filter(Charset::isSupported)
                .findFirst()
                .ifPresent(known -> codePage = Charset.forName(known));
    }

    /** Files are UTF-8 from release 2007 on, and some programs write it whatever their header says. */
    String decoded(String raw) {
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        String unicode = new String(bytes, StandardCharsets.UTF_8);
        return unicode.indexOf('\uFFFD') < 0 ? unicode : new String(bytes, codePage);
    }

    /** Says whether the entity is of a kind that has text. An attribute's flag 1 hides it; in a block, only a constant one (2) shows. */
    boolean trace(DxfEntity entity, Basis basis, boolean isInBlock) throws BackdropException {
        if (entity.is("MTEXT")) {
            addParagraphs(entity.upTo(101), basis);
        } else if (entity.is("TEXT")) {
            addLine(entity, basis, entity.whole(73));
        } else if (!entity.is("ATTRIB") && !entity.is("ATTDEF")) {
            return false;
        } else if (!entity.hasFlag(1) && (entity.is("ATTRIB") || isInBlock && entity.hasFlag(2))) {
            addLine(entity, basis, entity.whole(74));
        }
        return true;
    }

    /**
     * Group 72 aligns it: 0 left, 1 centre, 2 right, 4 in the middle both ways, 3 and 5 between two points.
     *
     * @param vertical 0 baseline, 1 bottom, 2 middle, 3 top
     */
    private void addLine(DxfEntity text, Basis basis, int vertical) throws BackdropException {
        int horizontal = text.whole(72);
        double height = text.number(40, 1);
        boolean isFitted = horizontal == 3 || horizontal == 5;
        boolean isAligned = !isFitted && horizontal + vertical > 0 && text.has(11);
        Basis placed = basis.inPlane(text.normal())
                .movedTo(text.point(isAligned ? 11 : 10))
                .turned(Math.toRadians(text.number(50, 0)));
        double drop = switch (horizontal == 4 ? 2 : vertical) {
            case 1 -> -0.3;
            case 2 -> 0.5;
            case 3 -> 1;
            default -> 0;
        };
        double anchor = horizontal == 4 ? 0.5 : Math.min(2, horizontal) / 2.0;
        add(
                plain(decoded(text.text(1))),
                placed.scaled(height, height, height),
                isAligned ? drop : 0,
                isAligned ? anchor : 0);
    }

    /** Group 71 counts the anchor from 1 at the top left to 9 at the bottom right. */
    private void addParagraphs(DxfEntity text, Basis basis) throws BackdropException {
        StringBuilder raw = new StringBuilder();
        for (int i = 0; i < text.size(); i++) {
            raw.append(text.codeAt(i) == 3 ? text.textAt(i) : "");
        }
        double height = text.number(40, 1);
        List<String> lines =
                wrapped(plain(unformatted(decoded(raw + text.text(1)))), text.number(41, 0) / height / LETTER);
        Vector normal = text.normal();
        Vector along = text.point(11).length() > 0
                ? text.point(11).unit()
                : Basis.WORLD
                        .inPlane(normal)
                        .turned(Math.toRadians(text.number(50, 0)))
                        .xAxis();
        Basis placed = new Basis(
                        basis.direction(along),
                        basis.direction(normal.cross(along)),
                        Vector.Z,
                        basis.point(text.point(10)))
                .scaled(height, height, height);
        int anchor = Math.max(1, text.whole(71)) - 1;
        int row = anchor / 3;
        double pitch = LINE_PITCH * text.number(44, 1);
        double firstDrop = 1 - row / 2.0 * (1 + pitch * (lines.size() - 1));
        for (int i = 0; i < lines.size(); i++) {
            add(lines.get(i), placed, firstDrop + i * pitch, anchor % 3 / 2.0);
        }
    }

    /** @param letters that fit in a line; 0 if there is no limit */
    private static List<String> wrapped(String text, double letters) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n")) {
            StringBuilder line = new StringBuilder();
            for (String word : paragraph.split(" ")) {
                if (letters >= 1 && !line.isEmpty() && line.length() + word.length() > letters + 1) {
                    lines.add(line.toString());
                    line.setLength(0);
                }
                line.append(word).append(' ');
            }
            lines.add(line.toString());
        }
        return lines;
    }

    private static String unformatted(String text) {
        return FORMAT.matcher(text.replace("^J", "\n").replace("^I", " "))
                .replaceAll(found -> Matcher.quoteReplacement(meaningOf(found)));
    }

    private static String meaningOf(MatchResult format) {
        if (format.group(1) != null) {
            return format.group(1).replace('#', '/').replace("^", "");
        }
        return switch (Objects.toString(format.group(2), "")) {
            case "P", "N", "X" -> "\n";
            case "~" -> " ";
            case "\\", "{", "}" -> format.group(2);
            default -> "";
        };
    }

    private static String plain(String text) {
        return SPECIAL.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? Character.toString(Integer.parseInt(found.group(1), 16))
                                : symbol(found.group(2))));
    }

    private static String symbol(String code) {
        return switch (code.toLowerCase(Locale.ROOT)) {
            case "c" -> "Ø";
            case "d" -> "°";
            case "p" -> "±";
            case "%" -> "%";
            case "u", "o", "k" -> "";
            default -> Character.toString(Integer.parseInt(code));
        };
    }

    /** Mirrored text is set readable in the same place. The basis has the text's height as its unit. */
    private void add(String text, Basis basis, double drop, double anchor) {
        letters += text.length();
        String shown = text.substring(0, Math.min(LONGEST_LINE, text.length()))
                .replaceAll("\\p{Cntrl}", " ")
                .stripTrailing();
        Vector at = basis.point(Vector.Y.times(-drop));
        boolean isMirrored = basis.xAxis().cross(basis.yAxis()).z() < 0;
        Vector along = basis.xAxis().times(isMirrored ? -1 : 1);
        double height = Math.hypot(basis.yAxis().x(), basis.yAxis().y());
        if (!shown.isEmpty() && height > 0 && Double.isFinite(at.length() + height)) {
            captions.add(new Caption(
                    shown, at.x(), at.y(), height, Math.atan2(along.y(), along.x()), isMirrored ? 1 - anchor : anchor));
        }
    }
}
