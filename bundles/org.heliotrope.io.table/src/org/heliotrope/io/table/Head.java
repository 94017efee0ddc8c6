package org.heliotrope.io.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column's head says.
 *
 * @param isSigma whether the column holds the standard deviation of that; of {@link Meaning#VALUE}, if the head does not say of what
 * @param unit in lower case, or empty; for x and y perhaps a compass direction
 */
record Head(Meaning meaning, boolean isSigma, String unit, String text) {
    private static final int LONGEST = 60;
    private static final Pattern BRACKETED = Pattern.compile("(.*?)[\\[(]\\s*(?:in )?(.*?)\\s*[\\])]\\s*");
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?:\\s+in\\s+|[\\s_/]+)([^\\s_/]+)");
    private static final String SIGMA = "sigma|standarddeviation|stddev|stdev|stderr|std|sd|standardabweichung";
    private static final Pattern SIGMA_FIRST = Pattern.compile("(?:" + SIGMA + "|s)(.+)");
    private static final Pattern SIGMA_LAST = Pattern.compile("(.+?)(?:" + SIGMA + ")");

    static Head of(String text) {
        String words = text.length() > LONGEST ? "" : text.toLowerCase(Locale.ROOT);
        Matcher bracketed = BRACKETED.matcher(words);
        Matcher suffixed = SUFFIXED.matcher(words);
        Matcher parts = bracketed.matches()
                ? bracketed
                : suffixed.matches() && Cells.isUnit(suffixed.group(2)) ? suffixed : null;
        String name = Meaning.plain(parts == null ? words : parts.group(1));
        String unit = parts == null ? "" : parts.group(2);
        Optional<Head> plain = Meaning.of(name).map(meaning -> new Head(meaning, false, unit, text));
        return plain.or(() -> name.matches(SIGMA)
                        ? Optional.of(new Head(Meaning.VALUE, true, unit, text))
                        : Stream.of(SIGMA_FIRST, SIGMA_LAST)
                                .map(form -> form.matcher(name))
                                .filter(Matcher::matches)
                                .flatMap(found -> Meaning.of(found.group(1)).stream())
                                .filter(meaning -> meaning.isCoordinate() || meaning.isMeasured())
                                .findFirst()
                                .map(meaning -> new Head(meaning, true, unit, text)))
                .orElse(new Head(Meaning.IGNORED, false, unit, text));
    }

    Head meaning(Meaning other) {
        return new Head(other, false, unit, text);
    }

    Head in(String otherUnit) {
        return new Head(meaning, isSigma, otherUnit, text);
    }

    /** Whether it is this word, perhaps with a unit. */
    boolean reads(String word) {
        return Meaning.plain(text).matches(word + "(in)?" + Pattern.quote(Meaning.plain(unit)));
    }

    /** A head that means the same. */
    String label() {
        return isSigma ? "sigma" + (meaning == Meaning.VALUE ? "" : " " + meaning.label()) : meaning.label();
    }
}
