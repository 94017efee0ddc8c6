package org.heliotrope.io.instruments.topcon;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.FieldUnits;
import org.heliotrope.io.field.Garbled;
import org.heliotrope.io.field.Shot;
import org.heliotrope.io.instruments.Code;

/** Gathers the fields of GTS-6 into stations and sights. The height of a target comes after its measurement. */
final class Gts6Fields {

    /** The slope distance (or after R the horizontal one), zenith angle, direction, a derived length, the instrument's state, and check digits. */
    private static final Pattern POLAR =
            Pattern.compile("[?R]([-+]\\d{8})([mf])(\\d{7})([-+]\\d{7})([dgm])[-+]\\d{8}.{9}\\d{3}");

    private static final Pattern ANGLES = Pattern.compile("<(\\d{7})([-+]\\d{7})[-+]\\d{4}([dgm])\\d{3}");

    private static final char STATION_CODE = '(';

    private final FieldJob job;
    private final FieldUnits units;
    private String height = "";
    private String target = "";
    private @Nullable Shot shot;
    private int shotLine;

    Gts6Fields(FieldJob job) {
        this.job = job;
        units = job.units();
    }

    /** @param field with its underscore, unless it is text before the first */
    void take(String field, int line) {
        String text = field.strip();
        if (text.length() > 1 && "'+".indexOf(field.charAt(1)) >= 0) {
            finishSight();
        }
        if (text.length() > 1) {
            job.readRecord(line, () -> read(text));
        }
    }

    void finishSight() {
        Shot done = shot;
        shot = null;
        if (done != null) {
            job.readRecord(shotLine, () -> {
                done.instrumentHeight = instrumentHeight();
                job.stations().add(done);
            });
        }
    }

    private void read(String field) throws Garbled {
        if (!field.startsWith("_")) {
            throw Garbled.unexpected(field);
        }
        String value = field.substring(2).strip();
        Shot open = shot;
        switch (field.charAt(1)) {
            case '\'' -> {
                job.stations().setUp(value, Double.NaN);
                height = "";
            }
            case ')' -> height = value;
            case '+' -> target = value;
            case ' ' -> measurement(value);
            case '*' -> {
                if (open != null) {
                    open.code = value;
                }
            }
            case ',' -> {
                if (open != null) {
                    open.targetHeight = units.length(value);
                }
            }
            default -> {
                if (field.charAt(1) != STATION_CODE) {
                    job.unknown(field.substring(0, 2));
                }
            }
        }
    }

    /** Its unit is that of the measurements, which come after it. */
    private double instrumentHeight() throws Garbled {
        return units.length(height);
    }

    private void measurement(String text) throws Garbled {
        finishSight();
        Shot read = job.aim(target);
        target = "";
        read.targetHeight = Double.NaN;
        Matcher polar = POLAR.matcher(text);
        Matcher angles = ANGLES.matcher(text);
        if (polar.matches()) {
            requireCheckDigits(text, read);
            units.lengthsIn(polar.group(2).equals("m") ? "m" : "ft");
            double distance = units.metres(Integer.parseInt(polar.group(1)) / 1000.0);
            read.slope = text.startsWith("?") ? distance : Double.NaN;
            read.horizontal = text.startsWith("R") ? distance : Double.NaN;
            read.zenith = angle(polar.group(3), polar.group(5));
            read.direction = angle(polar.group(4), polar.group(5));
        } else if (angles.matches()) {
            requireCheckDigits(text, read);
            read.zenith = angle(angles.group(1), angles.group(3));
            read.direction = angle(angles.group(2), angles.group(3));
        } else {
            throw Garbled.unexpected(text);
        }
        if (!text.startsWith("?") || text.charAt(10) == 'f') {
            job.untried(text.startsWith("?") ? "f" : text.substring(0, 1));
        }
        shot = read;
        shotLine = job.origin().line();
    }

    /** They are the exclusive or of all characters before them, or zeros. */
    private static void requireCheckDigits(String text, Shot shot) throws Garbled {
        int end = text.length() - 3;
        int stated = Integer.parseInt(text.substring(end));
        if (stated != 0 && stated != text.substring(0, end).chars().reduce(0, (sum, c) -> sum ^ c)) {
            throw Code.garbled("check-digits", shot.target());
        }
    }

    /** Seven digits with four decimals, or with three for mils. A minus marks a reading to the left. */
    private double angle(String digits, String unit) throws Garbled {
        units.anglesIn(
                switch (unit) {
                    case "d" -> FieldUnits.Circle.PACKED;
                    case "g" -> FieldUnits.Circle.GON;
                    default -> FieldUnits.Circle.MILS;
                });
        if (digits.startsWith("-") || unit.equals("m")) {
            job.untried(unit.equals("m") ? "mil" : "−");
        }
        int point = digits.length() - (unit.equals("m") ? 3 : 4);
        return units.angle(digits.substring(0, point) + "." + digits.substring(point));
    }
}
