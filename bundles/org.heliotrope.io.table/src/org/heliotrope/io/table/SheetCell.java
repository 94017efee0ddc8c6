package org.heliotrope.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Sexagesimal;
import org.heliotrope.geodesy.spelling.Names;
import org.heliotrope.geodesy.spelling.Units;

/** A cell of a workbook, as the text that it stands for. The number of a built-in format is that of ECMA-376. */
record SheetCell(String text, Row.Kind kind) {
    static final SheetCell EMPTY = new SheetCell("", Row.Kind.TEXT);
    private static final MathContext SHOWN = new MathContext(15);
    private static final Set<Integer> DATES = Set.of(14, 15, 16, 17, 22);
    private static final Set<Integer> TIMES = Set.of(18, 19, 20, 21, 45, 46, 47);
    /** 400 hours. */
    private static final double LONGEST_ANGLE_IN_DAYS = 16.7;

    private static final int LONGEST_FORMAT = 255;
    /** Quoted and escaped text, padding, colours, locales and conditions; but not elapsed time, as in [h]. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^\\]]*]|general");
    /** As in 0°00'00.0", which shows the number 1234556.7 as 123°45'56.7". */
    private static final Pattern DIGITS_AS_ANGLE = Pattern.compile("[#0]+ ?[-°º ] ?00 ?[-'′ ] ?00(\\.0+)?[″' ]*");

    private static final Pattern UNIT_SHOWN = Pattern.compile("(?:[#0.,]+|general) *([^#0]+)");

    /** What a workbook says about the results of its formulas. */
    enum Results {
        /** A spreadsheet saved it, so an empty result is empty text. */
        COMPUTED,
        UNSTATED,
        /** It asks to be computed when it is opened. Some programs then store zeros. */
        STALE
    }

    static SheetCell of(Cell cell, Results results) {
        if (cell.getFormula() != null && lacksResult(cell.getRawValue(), results)) {
            return new SheetCell("=" + cell.getFormula(), Row.Kind.UNCOMPUTED);
        }
        if (cell.getValue() instanceof BigDecimal number) {
            String format = Objects.toString(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT);
            return ofNumber(
                    number,
                    format.length() > LONGEST_FORMAT ? "" : format,
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0));
        }
        if (cell.getType() == CellType.EMPTY) {
            return EMPTY;
        }
        String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
        return new SheetCell(Names.clean(text.replace('\0', ' ')), Row.Kind.TEXT);
    }

    private static boolean lacksResult(@Nullable String stored, Results results) {
        return stored == null
                || stored.isEmpty() && results != Results.COMPUTED
                || stored.equals("0") && results == Results.STALE;
    }

    /** What was typed as 92:24:15.3 is stored in days, and is hours, minutes and seconds however little of it is shown. */
    private static SheetCell ofNumber(BigDecimal number, String format, int builtIn) {
        String fields = DECORATION.matcher(format).replaceAll("");
        boolean showsTime = fields.contains("h") || fields.contains("s") || TIMES.contains(builtIn) || builtIn == 22;
        boolean showsDate = fields.contains("d") || fields.contains("y") || DATES.contains(builtIn);
        String plain = Math.abs(number.scale()) > 100
                ? number.toString()
                : number.round(SHOWN).stripTrailingZeros().toPlainString();
        if (showsTime && (!showsDate || Math.abs(number.doubleValue()) < LONGEST_ANGLE_IN_DAYS)) {
            return new SheetCell(Sexagesimal.format(24 * number.doubleValue() * Angles.DEGREE, 5), Row.Kind.NUMBER);
        }
        if (showsDate || fields.contains("m")) {
            return new SheetCell(plain, Row.Kind.DATE);
        }
        String shown = format.split(";", -1)[0].replaceAll("[\"\\\\]", "");
        if (DIGITS_AS_ANGLE.matcher(shown).matches() && plain.matches("-?\\d{1,7}(\\.\\d+)?")) {
            return new SheetCell(digitsAsAngle(new BigDecimal(plain)), Row.Kind.NUMBER);
        }
        Matcher unit = UNIT_SHOWN.matcher(shown);
        if (unit.matches() && Units.isUnit(unit.group(1))) {
            return new SheetCell(plain + " " + unit.group(1).strip(), Row.Kind.NUMBER);
        }
        boolean isPadded = fields.matches("0+") && plain.matches("\\d+");
        String zeros = isPadded ? "0".repeat(Math.max(0, fields.length() - plain.length())) : "";
        return new SheetCell(zeros + plain, Row.Kind.NUMBER);
    }

    private static String digitsAsAngle(BigDecimal number) {
        int whole = number.abs().setScale(0, RoundingMode.DOWN).intValue();
        BigDecimal seconds = number.abs().remainder(BigDecimal.valueOf(100));
        return (number.signum() < 0 ? "-" : "") + whole / 10_000 + "-" + whole / 100 % 100 + "-"
                + seconds.toPlainString();
    }
}
