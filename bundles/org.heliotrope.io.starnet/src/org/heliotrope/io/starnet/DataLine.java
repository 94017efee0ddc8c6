package org.heliotrope.io.starnet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;

/**
 * One line of a data file, without its comment.
 *
 * @param code in upper case; that of an inline option begins with a dot
 * @param fields with runs of symbols such as {@code !!*} taken apart, and without the heights
 * @param heights the field HI/HT, or empty
 */
record DataLine(String code, List<String> fields, String heights, String description, Origin origin) {
    // Codes that mark where files meet. They have a blank, so no line of a file can have them.
    static final String NEXT_FILE = ". file";
    static final String INCLUDE_BEGINS = ". begin";
    static final String INCLUDE_ENDS = ". end";

    private static final Pattern BLANKS = Pattern.compile("[\\s\\u00A0]+");
    private static final Pattern SYMBOLS = Pattern.compile("[!*&]+");

    static Optional<DataLine> parse(String line, Origin origin) {
        String text = line.replace('\u00A0', ' ').strip();
        int comment = text.indexOf('#') < 0 ? text.length() : text.indexOf('#');
        int quote = text.startsWith(".") ? -1 : text.substring(0, comment).indexOf('\'');
        List<String> words = List.of(
                BLANKS.split(text.substring(0, quote < 0 ? comment : quote).strip()));
        List<String> fields = new ArrayList<>();
        String heights = "";
        for (String word : words.subList(1, words.size())) {
            if (!fields.isEmpty()
                    && heights.isEmpty()
                    && word.contains("/")
                    && !text.startsWith(".")
                    && !words.get(0).equalsIgnoreCase("TE")) {
                heights = word;
            } else {
                fields.addAll(
                        !fields.isEmpty() && SYMBOLS.matcher(word).matches() ? List.of(word.split("")) : List.of(word));
            }
        }
        return words.get(0).isEmpty()
                ? Optional.empty()
                : Optional.of(new DataLine(
                        words.get(0).toUpperCase(Locale.ROOT),
                        fields,
                        heights,
                        quote < 0 ? "" : text.substring(quote + 1).strip(),
                        origin));
    }

    static DataLine marker(String code, Origin origin) {
        return new DataLine(code, List.of(), "", "", origin);
    }

    static boolean isSymbol(String field) {
        return SYMBOLS.matcher(field).matches();
    }

    /** Whether it is the option of this name, which may be shortened to so many letters. */
    boolean isOption(String name, int shortest) {
        return code.length() > shortest && ("." + name).startsWith(code);
    }

    String field(int index) throws InputException {
        if (index >= fields.size()) {
            throw error("This " + code + " line ends too early.");
        }
        return fields.get(index);
    }

    List<String> from(int index) {
        return fields.subList(Math.min(index, fields.size()), fields.size());
    }

    double number(String text) throws InputException {
        try {
            return Decimals.parse(text);
        } catch (NumberFormatException malformed) {
            throw error(malformed.getMessage() + ".");
        }
    }

    InputException error(String cause) {
        return new InputException("bad-input", origin, cause);
    }
}
