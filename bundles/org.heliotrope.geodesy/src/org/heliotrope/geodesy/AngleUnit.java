package org.heliotrope.geodesy;

import java.util.Locale;
import java.util.OptionalDouble;

/** A way of writing angles, with the small unit in which their residuals and standard deviations are given. */
public enum AngleUnit {
    DMS("d-m-s", Angles.DEGREE, "″", Angles.ARC_SECOND),
    DEGREE("°", Angles.DEGREE, "″", Angles.ARC_SECOND),
    GON("gon", Angles.GON, "mgon", Angles.GON / 1000);

    private final String symbol;
    private final double radians;
    private final String smallSymbol;
    private final double smallRadians;

    AngleUnit(String symbol, double radians, String smallSymbol, double smallRadians) {
        this.symbol = symbol;
        this.radians = radians;
        this.smallSymbol = smallSymbol;
        this.smallRadians = smallRadians;
    }

    public String symbol() {
        return symbol;
    }

    /** The size of a degree or a gon. */
    public double radians() {
        return radians;
    }

    public String smallSymbol() {
        return smallSymbol;
    }

    public double smallRadians() {
        return smallRadians;
    }

    /** Writes an angle to about a hundredth of an arc second, without the unit. */
    public String format(double angle) {
        if (this == DMS) {
            return Sexagesimal.format(angle, 2);
        }
        return Decimals.fixed(angle / radians, this == GON ? 5 : 6);
    }

    /**
     * Reads an angle as a person types it: D-M-S, or a number that ends in "g", "gon", "d", "deg" or "°". A bare
     * number is in this unit.
     *
     * @throws NumberFormatException with a message for the user
     */
    public double parse(String typed) {
        String text = typed.strip().replace(',', '.').replace('−', '-').toLowerCase(Locale.ROOT);
        OptionalDouble sexagesimal = Sexagesimal.parse(text);
        if (sexagesimal.isPresent()) {
            return sexagesimal.getAsDouble();
        }
        String number = text.replaceFirst("\\s*(gon|g|deg|d|°)$", "");
        String suffix = text.substring(number.length()).strip();
        double value;
        try {
            value = Decimals.parse(number);
        } catch (NumberFormatException malformed) {
            throw new NumberFormatException(
                    "\"" + typed.strip() + "\" is not an angle; write 12-34-56.7, 13.98g or 12.58°");
        }
        if (!suffix.isEmpty()) {
            return value * (suffix.startsWith("g") ? Angles.GON : Angles.DEGREE);
        }
        if (this == DMS && value != Math.rint(value)) {
            throw new NumberFormatException(
                    "\"" + typed.strip() + "\" could be decimal degrees or packed D.MMSS; write "
                            + "12-34-56.7, or add ° for decimal degrees");
        }
        return value * radians;
    }
}
