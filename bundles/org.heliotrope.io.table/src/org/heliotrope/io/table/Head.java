package org.heliotrope.io.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.spelling.Units;

/**
 * What a column's head says.
 *
 * @param isSigma whether the column holds the standard deviation of that; of {@link Meaning#VALUE}, if the head does not say of what
 * @param unit in lower case, or empty; for coordinates perhaps with a compass direction or the name of a datum
 * @param name the head without its unit, as {@link Meaning#plain} writes it
 */
record Head(Meaning meaning, boolean isSigma, String unit, String name, String text) {
    private static final int LONGEST = 60;
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[\\[(]\\s*(?:in )?(.*?)\\s*[\\])]\\s*");
    private static final Pattern GAP = Pattern.compile("\\s+in\\s+|[\\s_/,]+");
    private static final String SIGMA = "sigma|sig|standarddeviation|stddev|stdev|stderr|std|sd|standardabweichung";
    private static final Pattern SIGMA_ALONE = Pattern.compile(SIGMA);
    private static final Pattern SIGMA_FIRST = Pattern.compile("(?:" + SIGMA + "|s)(.+)");
    private static final Pattern SIGMA_LAST = Pattern.compile("(.+?)(?:" + SIGMA + ")");
    /** Units that must not pass for a remark on a coordinate. */
    private static final Pattern FOREIGN_UNIT =
            Pattern.compile("dm|yds?|yards?|in|inch(es)?|ch|chains?|lks?|links?|mi|miles?|varas?|rods?|toises?");

    private static final Pattern GERMAN_ANGLE = Pattern.compile(".*(richtung|winkel|zenit(distanz)?|azimut|breite)");

    static Head of(String text) {
        String words = text.length() > LONGEST ? "" : text.toLowerCase(Locale.ROOT);
        Matcher bracketed = BRACKETED.matcher(words);
        if (bracketed.matches()) {
            // "StDev (E)" names an axis, and no unit.
            boolean namesAxis =
                    SIGMA_ALONE.matcher(Meaning.plain(bracketed.group(1))).matches()
                            && Meaning.of(bracketed.group(2))
                                    .filter(Meaning::isCoordinate)
                                    .isPresent();
            return namesAxis ? of(words, "", text) : of(bracketed.group(1), bracketed.group(2), text);
        }
        Matcher gap = GAP.matcher(words);
        while (gap.find()) {
            if (gap.start() > 0 && Units.isUnit(words.substring(gap.end()))) {
                return of(words.substring(0, gap.start()), words.substring(gap.end()), text);
            }
        }
        return of(words, "", text);
    }

    private static Head of(String words, String written, String text) {
        String name = Meaning.plain(words);
        // An English grad is a gon, and a German one a degree.
        String unit = written.equals("grad") && GERMAN_ANGLE.matcher(name).matches() ? "deg" : written;
        Optional<Meaning> plain = Meaning.of(name);
        if (plain.isPresent()) {
            return new Head(plain.get(), false, unit, name, text);
        }
        if (SIGMA_ALONE.matcher(name).matches()) {
            return new Head(Meaning.VALUE, true, unit, name, text);
        }
        for (Pattern form : new Pattern[] {SIGMA_FIRST, SIGMA_LAST}) {
            Matcher parts = form.matcher(name);
            Meaning of = parts.matches() ? Meaning.of(parts.group(1)).orElse(Meaning.IGNORED) : Meaning.IGNORED;
            if (of.isCoordinate() || of.isMeasured()) {
                return new Head(of, true, unit, name, text);
            }
        }
        return new Head(Meaning.IGNORED, false, unit, name, text);
    }

    Head meaning(Meaning other) {
        return new Head(other, false, unit, name, text);
    }

    /** With a unit from elsewhere. A coordinate keeps its remark, which may be its direction. */
    Head in(String otherUnit) {
        boolean keepsRemark = (meaning == Meaning.X || meaning == Meaning.Y) && !unit.isEmpty() && !Units.isUnit(unit);
        return new Head(meaning, isSigma, keepsRemark ? unit + " " + otherUnit : otherUnit, name, text);
    }

    /** Without the remarks that a coordinate's head may have, as in "height (NAVD88, ft)". */
    String statedUnit() {
        if (unit.isEmpty()
                || !meaning.isCoordinate()
                || Units.isUnit(unit)
                || FOREIGN_UNIT.matcher(unit).matches()) {
            return unit;
        }
        return Units.lengthWithin(unit).orElse("");
    }

    /** Whether it is this word, perhaps with a unit. */
    boolean reads(String word) {
        return name.matches(word);
    }

    /** Whether its unit or its last word is this one. */
    boolean endsIn(String word) {
        return unit.matches(word) || text.toLowerCase(Locale.ROOT).matches("(.*[\\s_])?(" + word + ")");
    }

    /** A head that means the same. */
    String label() {
        if (!isSigma) {
            return meaning.label();
        }
        return meaning == Meaning.VALUE ? "sigma" : "sigma " + meaning.label();
    }
}
