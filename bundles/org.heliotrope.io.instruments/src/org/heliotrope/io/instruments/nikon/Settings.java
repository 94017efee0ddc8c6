package org.heliotrope.io.instruments.nikon;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.io.field.FieldJob;
import org.heliotrope.io.field.FieldUnits;
import org.heliotrope.io.field.Garbled;

/** What the comments of a file say about its records. */
final class Settings {
    private static final Pattern HEIGHT = Pattern.compile("^TI .*\\bih +(-?[\\d.]+) ");
    private static final Pattern CIRCLE_SET = Pattern.compile("TI .*\\bHz ");

    boolean isEastFirst;
    boolean countsFromHorizon;
    boolean countsFromBacksight;
    double azimuthZero;

    private final FieldJob job;

    Settings(FieldJob job) {
        this.job = job;
    }

    void read(String comment) throws Garbled {
        String[] parts = comment.split(":", 2);
        String value = parts.length < 2 ? "" : parts[1].strip();
        switch (parts[0]) {
            case "Dist Units" -> job.units().lengthsIn(value);
            case "Angle Units" -> job.units().anglesIn(circle(value));
            case "Coord Order" -> isEastFirst = value.startsWith("E");
            case "Zero azimuth" -> azimuthZero = value.startsWith("S") ? Math.PI : 0;
            case "Zero VA", "VA" -> vertical(value);
            case "HA Raw data" -> countsFromBacksight = value.contains("BS");
            default -> remark(comment);
        }
    }

    private void vertical(String zero) {
        countsFromHorizon = !zero.equals("Zenith");
        if (countsFromHorizon && !zero.equals("Compass")) {
            job.untried("Zero VA: " + Garbled.shown(zero));
        }
    }

    /** The M3 writes rows of M5 as comments, and may have its height and the setting of its circle nowhere else. */
    private void remark(String comment) throws Garbled {
        Matcher height = HEIGHT.matcher(comment);
        if (height.find()) {
            job.instrumentHeight = job.units().length(height.group(1));
        } else if (CIRCLE_SET.matcher(comment).lookingAt()) {
            job.stations().current().beginSet();
        } else if (comment.contains("<JOB> Created")) {
            job.title(comment.substring(0, comment.indexOf("<JOB>")));
        }
    }

    private static FieldUnits.Circle circle(String name) throws Garbled {
        String plain = name.toLowerCase(Locale.ROOT);
        if (plain.contains("mmss")) {
            return FieldUnits.Circle.PACKED;
        }
        if (plain.startsWith("gon")) {
            return FieldUnits.Circle.GON;
        }
        if (plain.startsWith("dec")) {
            return FieldUnits.Circle.DEGREES;
        }
        if (plain.matches("mils?( ?6400)?")) {
            return FieldUnits.Circle.MILS;
        }
        throw Garbled.unexpected(name);
    }
}
