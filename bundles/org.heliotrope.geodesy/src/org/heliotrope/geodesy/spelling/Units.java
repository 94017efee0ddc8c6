package org.heliotrope.geodesy.spelling;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.LengthUnit;

/** The names of units of length and angle, whatever their case, blanks, dots and brackets. */
public final class Units {
    private static final int MOST_WORDS = 3;
    private static final Set<String> BARE_FEET = Set.of("ft", "feet", "foot", "'", "′");
    private static final Map<String, Double> METRES = new HashMap<>();
    private static final Map<String, Double> RADIANS = new HashMap<>();

    static {
        define(METRES, 1, "m metre metres meter meters metro metros");
        define(METRES, 1e-3, "mm millimetre millimetres millimeter millimeters");
        define(METRES, 1e-2, "cm centimetre centimetres centimeter centimeters");
        define(METRES, 1e3, "km kilometre kilometres kilometer kilometers");
        define(METRES, LengthUnit.FOOT.metres(), String.join(" ", BARE_FEET));
        define(
                METRES,
                LengthUnit.FOOT.metres(),
                "ift intft ftint feetint intfeet intlft intlfeet internationalft internationalfoot internationalfeet");
        define(
                METRES,
                LengthUnit.US_SURVEY_FOOT.metres(),
                "usft ftus sft usf ussft feetus footus usfeet usfoot surveyft surveyfoot surveyfeet "
                        + "ussurveyft ussurveyfoot ussurveyfeet");
        define(RADIANS, Angles.GON, "gon gons g grad grads grade grades gradians");
        define(RADIANS, Angles.GON / 1000, "mgon milligon");
        define(RADIANS, Angles.CC, "cc");
        define(RADIANS, Angles.DEGREE, "° º deg degree degrees dd decdeg decimaldegrees dms");
        define(RADIANS, Angles.ARC_SECOND, "\" ″ '' s sec secs seconds arcsec arcseconds");
        define(RADIANS, 1, "rad radian radians");
        define(RADIANS, 1e-3, "mrad");
    }

    private Units() {}

    /** The size of a unit of length. A foot that does not say which it is counts as international. */
    public static OptionalDouble metres(String name) {
        return find(METRES, name);
    }

    /** The size of a unit of angle. That of "dms" is a degree. */
    public static OptionalDouble radians(String name) {
        return find(RADIANS, name);
    }

    public static boolean isUnit(String name) {
        return metres(name).isPresent() || radians(name).isPresent();
    }

    /** Whether it names a foot without saying which of the two. */
    public static boolean isBareFoot(String name) {
        return BARE_FEET.contains(plain(name));
    }

    /** The foot that it names, if it says which. */
    public static Optional<LengthUnit> foot(String name) {
        return isBareFoot(name) ? Optional.empty() : footOf(metres(name).orElse(Double.NaN));
    }

    /** The foot of this size, if it is one. The two differ by 2 ppm. */
    public static Optional<LengthUnit> footOf(double metres) {
        for (LengthUnit foot : Set.of(LengthUnit.FOOT, LengthUnit.US_SURVEY_FOOT)) {
            if (Math.abs(metres / foot.metres() - 1) < 1e-7) {
                return Optional.of(foot);
            }
        }
        return Optional.empty();
    }

    /** The unit of length that a text begins with, as in ": US survey feet, NAVD88". */
    public static Optional<String> lengthAtStartOf(String text) {
        return lengthAt(words(text), 0);
    }

    /** The first unit of length among the words of a text, as in "NAVD88, US ft". */
    public static Optional<String> lengthWithin(String text) {
        List<String> words = words(text);
        for (int start = 0; start < words.size(); start++) {
            Optional<String> unit = lengthAt(words, start);
            if (unit.isPresent()) {
                return unit;
            }
        }
        return Optional.empty();
    }

    /** The form in which names are compared: "U.S. ft" is "usft". */
    public static String plain(String name) {
        StringBuilder kept = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (!Character.isWhitespace(c) && "-_.[]()".indexOf(c) < 0) {
                kept.append(c);
            }
        }
        return kept.toString();
    }

    private static List<String> words(String text) {
        return Stream.of(text.split("[^\\p{L}\\d.]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The longest name wins, so that "ft US" is no bare foot. */
    private static Optional<String> lengthAt(List<String> words, int start) {
        for (int end = Math.min(words.size(), start + MOST_WORDS); end > start; end--) {
            String name = plain(String.join("", words.subList(start, end)));
            if (METRES.containsKey(name)) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }

    private static OptionalDouble find(Map<String, Double> sizes, String name) {
        double size = sizes.getOrDefault(sizes.containsKey(name) ? name : plain(name), Double.NaN);
        return Double.isNaN(size) ? OptionalDouble.empty() : OptionalDouble.of(size);
    }

    private static void define(Map<String, Double> sizes, double size, String names) {
        for (String name : names.split(" ")) {
            sizes.put(name, size);
        }
    }
}
