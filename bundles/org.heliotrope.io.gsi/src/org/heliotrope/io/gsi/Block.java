package org.heliotrope.io.gsi;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;

/** One line of a file: its words by their index. */
final class Block {
    /** A word's index, flags and sign, at the start of the line or after a blank. */
    private static final Pattern HEAD = Pattern.compile("(?<![^\\s*])\\d\\d[\\d.]{4}[-+]");

    private static final int HEAD_LENGTH = 7;
    /** For each unit digit, what the integer is divided by. */
    private static final double[] DIVISORS = {1e3, 1e3, 1e5, 1e5, 1, 1e4, 1e4, 1e4, 1e5};

    final Origin origin;
    final Map<Integer, String> words = new LinkedHashMap<>();
    private final DoubleSupplier foot;
    private final int width;

    /** @param foot gives its length in metres */
    Block(String line, Origin origin, DoubleSupplier foot) throws InputException {
        this.origin = origin;
        this.foot = foot;
        String text = line.replace('\u00A0', ' ').strip();
        int at = text.startsWith("*") ? 1 : 0;
        Matcher head = HEAD.matcher(text);
        if (!head.find() || head.start() != at) {
            throw error("This is no GSI line: it does not begin with a word such as 110001+00000100.");
        }
        width = at == 1 || text.matches(".{7}\\S{16}(\\s.*)?") ? 16 : 8;
        while (at < text.length()) {
            // Text may hold blanks, and look like a word.
            int end = at + HEAD_LENGTH + width;
            boolean isFull = end <= text.length() && (end == text.length() || Character.isWhitespace(text.charAt(end)));
            int earliest = isFull ? end : at + HEAD_LENGTH;
            int next = head.find(earliest) ? head.start() : text.length();
            String word = text.substring(at, next).stripTrailing();
            boolean isNumbered = words.isEmpty() && (word.startsWith("11") || word.startsWith("41"));
            int index = Integer.parseInt(word.substring(0, isNumbered || word.charAt(2) == '.' ? 2 : 3));
            if (words.put(index, word) != null) {
                throw error("The word " + index + " stands twice in this line; a line end may be missing.");
            }
            at = next;
        }
    }

    static boolean beginsLine(String head) {
        return Pattern.compile("(?m)^[\\s\\uFEFF]*+\\*?(11|41)[\\d.]{4}[-+].{8}")
                .matcher(head)
                .find();
    }

    boolean hasAny(int... indices) {
        return Arrays.stream(indices).anyMatch(words::containsKey);
    }

    /** Without its padding; empty if it is absent or dashes. */
    String text(int index) {
        String data =
                words.containsKey(index) ? word(index).substring(HEAD_LENGTH).strip() : "";
        return data.matches("0*-+") ? "" : data.replaceFirst("^0+(?=.)", "").strip();
    }

    String name(int index) throws InputException {
        if (text(index).isEmpty()) {
            throw error("The name of the point, word " + index + ", is missing.");
        }
        return text(index);
    }

    /** NaN if it is absent or dashes. A word without a unit digit is in millimetres. */
    double length(int index) throws InputException {
        double number = number(index);
        if (Double.isNaN(number)) {
            return number;
        }
        if (".01678".indexOf(unit(index)) < 0) {
            throw error("The word " + index + " has the unit digit " + unit(index) + ", which is no length.");
        }
        return number / divisor(index) * (unit(index) == '1' || unit(index) == '7' ? foot.getAsDouble() : 1);
    }

    double length(int index, double absent) throws InputException {
        return Double.isNaN(length(index)) ? absent : length(index);
    }

    /** That which the instrument applied: word 58, or the millimetres after the second sign of word 51. */
    double prismConstant(double absent) throws InputException {
        String word = word(51);
        int sign = Math.max(word.lastIndexOf('+'), word.lastIndexOf('-'));
        boolean isGiven = sign >= HEAD_LENGTH && isDigits(word.substring(sign + 1)) && word.length() - sign < 10;
        return length(58, isGiven ? Integer.parseInt(word.substring(sign)) / 1000.0 : absent);
    }

    /** What the last digit of a length counts, or 0 if it is absent. */
    double resolution(int index) {
        return words.containsKey(index) ? 1 / divisor(index) : 0;
    }

    double angle(int index) throws InputException {
        double number = number(index);
        if (Double.isNaN(number)) {
            return number;
        }
        long digits = (long) Math.abs(number);
        if (unit(index) == '4' && (digits / 1000 % 100 >= 60 || digits % 1000 > 600)) {
            throw error("The word " + index + " has minutes or seconds of 60 or more.");
        }
        double angle = switch (unit(index)) {
            case '2' -> number / divisor(index) * Angles.GON;
            case '3' -> number / divisor(index) * Angles.DEGREE;
            case '4' ->
                Math.copySign(digits / 100_000 * 3600 + digits / 1000 % 100 * 60 + digits % 1000 / 10.0, number)
                        * Angles.ARC_SECOND;
            case '5' -> number / divisor(index) * Angles.TURN / 6400;
            default -> throw error("The word " + index + " has the unit digit " + unit(index) + ", which is no angle.");
        };
        if (Math.abs(angle) > Angles.TURN * 1.0001) {
            throw error("The word " + index + " holds more than a full circle.");
        }
        return angle;
    }

    char unit(int index) {
        return word(index).charAt(5);
    }

    /** Whether the instrument computed the value, as opposed to its being keyed in. */
    boolean isComputed(int index) {
        return words.containsKey(index) && "04".indexOf(word(index).charAt(4)) >= 0;
    }

    InputException error(String cause) {
        return new InputException("bad-input", origin, cause);
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private String word(int index) {
        return words.getOrDefault(index, "");
    }

    private double divisor(int index) {
        return unit(index) == '.' || unit(index) == '9' ? 1e3 : DIVISORS[unit(index) - '0'];
    }

    private double number(int index) throws InputException {
        String data = words.containsKey(index) ? word(index).substring(HEAD_LENGTH) : "-";
        if (data.matches("[0 ]*-+")) {
            return Double.NaN;
        }
        if (data.length() != width || !data.matches(" *\\d+")) {
            throw error("The word " + index + " must hold " + width + " digits, not \""
                    + data.substring(0, Math.min(40, data.length())) + "\"; the line may have been cut off or edited.");
        }
        return (word(index).charAt(6) == '-' ? -1 : 1) * Long.parseLong(data.strip());
    }
}
