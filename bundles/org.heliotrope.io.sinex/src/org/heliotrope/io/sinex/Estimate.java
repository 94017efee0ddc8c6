package org.heliotrope.io.sinex;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.spelling.Names;
import org.heliotrope.model.finding.Origin;

/**
 * One line of SOLUTION/ESTIMATE, as in version 2.02 of the format.
 *
 * @param index its row in the matrix
 * @param mark tells the marks of one site apart
 * @param epoch as written: year, day and second
 */
record Estimate(
        int index,
        String type,
        String site,
        String mark,
        String solution,
        String epoch,
        double value,
        double sigma,
        Origin origin) {
    static final List<String> COORDINATES = List.of("STAX", "STAY", "STAZ");

    /** By words, so that a line still reads after an editor has changed its blanks. The mark and the solution may be blank. */
    private static final Pattern FORM = Pattern.compile(
            "(\\d{1,6})\\s++(\\S++)\\s++(\\S++)\\s++(?:([^\\s:]++)\\s++)?(?:([^\\s:]++)\\s++)?(\\d{2,4}:\\d{3}:\\d{5})\\s++(\\S++)\\s++\\S\\s++(\\S++)\\s++(\\S++)");

    private static final int LAST_YEAR_OF_THIS_CENTURY = 50;

    /** Nothing if the line is garbled. */
    static Optional<Estimate> parse(String line, Origin origin) {
        Matcher parts = FORM.matcher(line.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()
                || COORDINATES.contains(parts.group(2)) && !parts.group(7).equals("M")) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Estimate(
                    Integer.parseInt(parts.group(1)),
                    parts.group(2),
                    Names.clean(parts.group(3)),
                    Objects.toString(parts.group(4), ""),
                    Objects.toString(parts.group(5), "").replaceFirst("^0+(?=.)", ""),
                    parts.group(6),
                    number(parts.group(8)),
                    number(parts.group(9)),
                    origin));
        } catch (NumberFormatException garbled) {
            return Optional.empty();
        }
    }

    /** Fortran may write its exponents with a D. */
    static double number(String text) {
        return Decimals.parse(text.replace('D', 'E').replace('d', 'E'));
    }

    boolean isCoordinate() {
        return COORDINATES.contains(type);
    }

    /** The day of its epoch; nothing if that is left open. */
    Optional<LocalDate> day() {
        String[] parts = epoch.split(":");
        int year = Integer.parseInt(parts[0]);
        int day = Integer.parseInt(parts[1]);
        if (parts[0].length() == 2) {
            year += year > LAST_YEAR_OF_THIS_CENTURY ? 1900 : 2000;
        }
        return day == 0
                ? Optional.empty()
                : Optional.of(LocalDate.ofYearDay(year, 1).plusDays(day - 1L));
    }
}
