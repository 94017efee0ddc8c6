package org.heliotrope.io.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.geodesy.Sexagesimal;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;

/** Reads the cells of one row after another as numbers with units. What could mean two things is asked. */
final class Cells {
    static final Option ANGLE_UNIT = Option.choice(
            "angle-unit",
            "Plain angles are",
            "For angles that are plain numbers under a head without a unit; dms is the packed form DDD.MMSS.",
            "ask",
            "gon",
            "degrees",
            "dms");
    static final Option LENGTH_UNIT = Option.choice(
            "length-unit", "Plain lengths are", "For lengths under a head without a unit.", "m", "ft", "usft");
    static final Option SIGMA_UNIT = Option.choice(
            "sigma-unit", "σ of lengths in", "For standard deviations under a head without a unit.", "auto", "m", "mm");
    static final Option ANGLE_SIGMA_UNIT = Option.choice(
            "angle-sigma-unit", "σ of angles in", "The same for angles.", "auto", "sec", "cc", "mgon", "gon", "deg");

    private static final Map<String, Double> LENGTHS = units(Map.of(
            "m metre metres meter meters",
            1.0,
            "mm",
            1e-3,
            "cm",
            1e-2,
            "km",
            1e3,
            "ft feet foot",
            LengthUnit.FOOT.metres(),
            "usft ftus",
            LengthUnit.US_SURVEY_FOOT.metres()));
    private static final Map<String, Double> ANGLES = units(Map.of(
            "gon gons g grad grads",
            Angles.GON,
            "° deg degree degrees dms",
            Angles.DEGREE,
            "\" ″ '' sec arcsec s seconds",
            Angles.ARC_SECOND,
            "cc",
            Angles.CC,
            "mgon",
            Angles.GON / 1000,
            "rad",
            1.0));
    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+−]?[\\d.,'’ \\u202F]*\\d[.,]?(?:[eE][-+]?\\d+)?)\\s*([\\p{L}°\"″' ]*)");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'’ \\u202F])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d*)?");

    final Assembly assembly;
    final Options options;
    Layout layout = new Layout(List.of());
    Origin origin = Origin.NONE;
    private List<String> row = List.of();
    /** For point and comma, whether it was seen as the decimal sign, and a number in which it might group thousands instead. */
    private final Set<Character> signs = new HashSet<>();

    private final Map<Character, String> doubtful = new HashMap<>();

    Cells(Assembly assembly, Options options) {
        this.assembly = assembly;
        this.options = options;
    }

    static boolean isUnit(String text) {
        return LENGTHS.containsKey(unit(text)) || ANGLES.containsKey(unit(text));
    }

    static boolean isNumber(String text) {
        return text.length() < 40 && text.matches("[-+−]?[.,]?\\d[-\\d.,:°'\"′″ ]*");
    }

    void moveTo(List<String> cells, Origin place) {
        row = cells;
        origin = place;
    }

    String text(Meaning meaning) {
        return text(layout.column(meaning));
    }

    String name(Meaning meaning) throws InputException {
        if (text(meaning).isEmpty()) {
            throw error("The column " + meaning.label() + " is empty in this row.");
        }
        return text(meaning);
    }

    /** NaN if the cell is empty. */
    double length(Meaning meaning) throws InputException {
        int column = layout.column(meaning);
        return isEmpty(column) ? Double.NaN : scaled(column, unitOf(column, options.text(LENGTH_UNIT)), LENGTHS);
    }

    /** @param plain the unit of a plain number if neither the head nor an option gives one, or empty to ask */
    double angle(Meaning meaning, String plain) throws InputException {
        int column = layout.column(meaning);
        if (isEmpty(column)) {
            return Double.NaN;
        }
        String text = text(column).replace(',', '.').replace('−', '-');
        boolean isTyped = sexagesimal(() -> Sexagesimal.parse(text)).isPresent();
        String unit = isTyped
                ? "dms"
                : unitOf(column, options.text(ANGLE_UNIT).equals("ask") ? plain : options.text(ANGLE_UNIT));
        if (unit.isEmpty() && isNumber(text) && number(column) != 0) {
            throw Assembly.question(
                    origin,
                    "The angle " + text(column)
                            + " could be gon, degrees or packed DDD.MMSS. Add the unit to its head, as in \""
                            + meaning.label() + " [gon]\", or say which, as in --option angle-unit=gon.");
        }
        if (!unit.isEmpty()
                && !meaning.isCoordinate()
                && assembly.network.getGroups().size() < 2) {
            assembly.network
                    .getSettings()
                    .setAngleUnit(
                            unit.startsWith("g")
                                    ? AngleUnit.GON
                                    : unit.equals("dms") ? AngleUnit.DMS : AngleUnit.DEGREE);
        }
        double angle = !unit.equals("dms")
                ? scaled(column, unit.isEmpty() ? "deg" : unit, ANGLES)
                : sexagesimal(() -> isTyped ? Sexagesimal.parse(text) : Sexagesimal.parsePacked(text))
                        .orElseThrow(() -> error("\"" + text(column) + "\" is not an angle."));
        if (Math.abs(angle) > Angles.TURN * 1.0001) {
            throw error("The angle " + text(column) + " is more than a full circle in " + unit + "; check the unit.");
        }
        return angle;
    }

    /** NaN if the row gives none. */
    double sigma(Meaning meaning, boolean angular) throws InputException {
        int column = layout.sigmaColumn(meaning);
        if (isEmpty(column)) {
            return Double.NaN;
        }
        Option option = angular ? ANGLE_SIGMA_UNIT : SIGMA_UNIT;
        Map<String, Double> units = angular ? ANGLES : LENGTHS;
        String unit = unitOf(column, options.text(option));
        unit = units.containsKey(unit) || layout.column(Meaning.VALUE) < 0 ? unit : options.text(option);
        if (unit.equals("auto")) {
            boolean inGon = assembly.network.getSettings().getAngleUnit() == AngleUnit.GON;
            if (angular ? inGon || number(column) < 0.02 : number(column) >= 0.1) {
                throw Assembly.question(
                        origin,
                        "The standard deviation " + text(column) + " has no unit. Add it to the head, as in \"sigma ["
                                + (angular ? "mgon" : "mm") + "]\", or give it, as in --option " + option.key()
                                + (angular ? "=mgon." : "=mm."));
            }
            unit = angular ? "sec" : options.text(LENGTH_UNIT);
            assembly.report(TableImporter.MESSAGES.info("sigma-unit-assumed", unit, option.key()), origin);
        }
        return scaled(column, unit, units);
    }

    InputException error(String cause) {
        return new InputException("bad-input", origin, cause);
    }

    private String text(int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    private boolean isEmpty(int column) {
        return text(column).length() < 4 && text(column).matches("(?i)[-–—?]*|n/?a");
    }

    /** That of the cell, of the row, of the head, or else the usual one. */
    private String unitOf(int column, String usual) {
        Matcher parts = WITH_UNIT.matcher(text(column).length() > 100 ? "" : text(column));
        Head head = layout.heads.get(column);
        return Stream.of(
                        parts.matches() ? parts.group(2) : "",
                        head.meaning() == Meaning.VALUE ? text(head.isSigma() ? Meaning.SIGMA_UNIT : Meaning.UNIT) : "",
                        head.meaning().isCoordinate() && !isUnit(head.unit()) ? "" : head.unit())
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .map(Cells::unit)
                .orElse(usual);
    }

    private double scaled(int column, String unit, Map<String, Double> units) throws InputException {
        double number = number(column);
        Double factor = units.get(unit);
        if (factor == null) {
            throw error("In the column " + layout.heads.get(column).text() + ", \"" + unit + "\" is no unit of "
                    + (units == ANGLES ? "an angle" : "a length") + " that Heliotrope knows.");
        }
        return factor == 1e-3 ? number / 1000 : number * factor;
    }

    private double number(int column) throws InputException {
        Matcher parts = WITH_UNIT.matcher(text(column).length() > 100 ? "" : text(column));
        String digits = (parts.matches() ? parts.group(1) : text(column)).replace('−', '-');
        Matcher grouped = GROUPED.matcher(digits);
        boolean isDoubtful = grouped.matches() && digits.matches("[-+]?\\d+[.,]\\d{3}");
        String plain = grouped.matches() && !isDoubtful ? digits.replace(grouped.group(1), "") : digits;
        for (char sign : new char[] {'.', ','}) {
            if (plain.indexOf(sign) >= 0) {
                signs.add(sign);
                if (isDoubtful) {
                    doubtful.putIfAbsent(sign, digits + " in line " + origin.line());
                }
            }
        }
        if (signs.size() > 1 && doubtful.containsKey(',')
                || signs.size() > 1 && doubtful.containsKey('.') && !grouped.matches() && plain.contains(",")) {
            throw error("The table has both points and commas in its numbers, so "
                    + doubtful.getOrDefault(',', doubtful.getOrDefault('.', ""))
                    + " could have decimals or thousands. Save it with one decimal sign and no thousands separators.");
        }
        try {
            return Decimals.parseTyped(plain);
        } catch (NumberFormatException malformed) {
            throw error("In the column " + layout.heads.get(column).text() + ", " + malformed.getMessage() + ".");
        }
    }

    private OptionalDouble sexagesimal(Supplier<OptionalDouble> parser) throws InputException {
        try {
            return parser.get();
        } catch (NumberFormatException malformed) {
            throw error(malformed.getMessage() + ".");
        }
    }

    private static String unit(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[-\\s.\\[\\]()]", "");
    }

    private static Map<String, Double> units(Map<String, Double> byNames) {
        Map<String, Double> units = new HashMap<>();
        byNames.forEach((names, size) -> Stream.of(names.split(" ")).forEach(name -> units.put(name, size)));
        return units;
    }
}
