package org.heliotrope.geodesy.spelling;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Decimals;

/**
 * A number as it is written in any country, perhaps with its unit. Only the form of 5.100 or 5,100 can mean two
 * things; {@link DecimalSigns} settles that.
 *
 * @param digits with a decimal point and without thousands marks; in the doubtful form, the mark is taken as decimal
 * @param decimalSign as written, or {@link #NONE}
 * @param thousandsMark as written, or {@link #NONE}
 * @param unit what follows the number, or empty
 */
public record Numeral(String digits, char decimalSign, char thousandsMark, boolean isDoubtful, String unit) {
    public static final char NONE = 0;
    private static final int LONGEST = 100;
    private static final String UNIT = " *((?:[\\p{L}°\"″'′][\\p{L}'. ]*)?)";
    private static final Pattern PLAIN = Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?)" + UNIT);
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\2\\d{3})*(?:(?!\\2)[.,]\\d*)?)" + UNIT);

    /** Nothing if the text is no number. */
    public static Optional<Numeral> of(String written) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = narrow(Names.visible(written)).strip().replace('−', '-').replace('–', '-');
        Matcher plain = PLAIN.matcher(text);
        if (plain.matches()) {
            String number = plain.group(1);
            return Optional.of(
                    new Numeral(number.replace(',', '.'), signIn(number), NONE, couldGroup(number), plain.group(2)));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return Optional.empty();
        }
        String number = grouped.group(1).replace(grouped.group(2), "");
        return Optional.of(new Numeral(
                number.replace(',', '.'), signIn(number), grouped.group(2).charAt(0), false, grouped.group(3)));
    }

    /** @throws NumberFormatException if it is beyond the range of numbers */
    public double value() {
        return Decimals.parse(digits);
    }

    /** The other value of a doubtful number. */
    public double valueAsThousands() {
        return Decimals.parse(digits.replace(".", ""));
    }

    /** East Asian keyboards type digits and signs in full width. */
    private static String narrow(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= '＋' && characters[i] <= '９') {
                characters[i] = (char) (characters[i] - '０' + '0');
            }
        }
        return new String(characters);
    }

    private static char signIn(String number) {
        if (number.indexOf(',') >= 0) {
            return ',';
        }
        return number.indexOf('.') >= 0 ? '.' : NONE;
    }

    /** One to three digits that begin with no zero, a mark, and three digits. */
    private static boolean couldGroup(String number) {
        int first = number.startsWith("-") || number.startsWith("+") ? 1 : 0;
        int mark = number.indexOf(signIn(number));
        return mark > first
                && mark <= first + 3
                && mark == number.length() - 4
                && number.charAt(first) != '0'
                && number.indexOf('e') < 0
                && number.indexOf('E') < 0;
    }
}
