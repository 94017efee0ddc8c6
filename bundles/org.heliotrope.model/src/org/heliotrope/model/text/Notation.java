package org.heliotrope.model.text;

import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.geodesy.Sexagesimal;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.SettingsData;

/** Writes values in a network's display units. A value that is not defined is empty. */
public record Notation(AngleUnit angleUnit, LengthUnit lengthUnit) {
    public static Notation of(SettingsData settings) {
        return new Notation(settings.angleUnit(), settings.lengthUnit());
    }

    public String length(double metres) {
        return lengthUnit.format(metres);
    }

    public String smallLength(double metres) {
        return lengthUnit.formatSmall(metres);
    }

    /** An angle on the circle; one that rounds to a full turn reads zero. */
    public String circleAngle(double radians) {
        String text = angleUnit.format(Angles.positive(radians));
        return text.equals(angleUnit.format(Angles.TURN)) ? angleUnit.format(0) : text;
    }

    /** A latitude or a longitude, to about a third of a millimetre. */
    public String geographic(double radians) {
        return angleUnit == AngleUnit.DMS
                ? Sexagesimal.format(radians, 5)
                : Decimals.fixed(radians / angleUnit.radians(), 9);
    }

    public String smallAngle(double radians) {
        return Decimals.fixed(radians / angleUnit.smallRadians(), 2);
    }

    /** The azimuth of an ellipse, to a tenth of {@link #axisUnit}. */
    public String axisAzimuth(double radians) {
        String text = Decimals.fixed(radians / angleUnit.radians(), 1);
        return text.equals(Decimals.fixed(Math.PI / angleUnit.radians(), 1)) ? "0.0" : text;
    }

    public String axisUnit() {
        return angleUnit == AngleUnit.GON ? angleUnit.symbol() : AngleUnit.DEGREE.symbol();
    }

    public String value(ObservationType type, double value) {
        if (type == ObservationType.CUSTOM_RATIO) {
            return Decimals.fixed(value, 8);
        }
        if (!type.isAngular()) {
            return length(value);
        }
        return type.isCoordinate() ? angleUnit.format(value) : circleAngle(value);
    }

    /** A residual or a standard deviation, in {@link #smallUnit}. */
    public String small(ObservationType type, double value) {
        if (type == ObservationType.CUSTOM_RATIO) {
            return Decimals.fixed(1e6 * value, 2);
        }
        return type.isAngular() ? smallAngle(value) : smallLength(value);
    }

    public String unit(ObservationType type) {
        if (type == ObservationType.CUSTOM_RATIO) {
            return "";
        }
        return type.isAngular() ? angleUnit.symbol() : lengthUnit.symbol();
    }

    public String smallUnit(ObservationType type) {
        if (type == ObservationType.CUSTOM_RATIO) {
            return "ppm";
        }
        return type.isAngular() ? angleUnit.smallSymbol() : lengthUnit.smallSymbol();
    }
}
