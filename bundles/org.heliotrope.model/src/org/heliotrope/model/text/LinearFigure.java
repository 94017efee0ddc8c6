package org.heliotrope.model.text;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.LengthUnit;

/** A length that grows with a distance, as makers and standards give it: so many metres, plus parts per million. */
public record LinearFigure(double constant, double ppm) {
    private static final Pattern FORM =
            Pattern.compile("(?i)([\\d.,]+)\\s*(mm|cm|ft)(?:\\s*\\+\\s*([\\d.,]+)\\s*ppm)?");

    /** @throws IllegalArgumentException unless the text is like 2mm, 2 cm + 50 ppm or 0.07ft+50ppm */
    public static LinearFigure parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(text);
        }
        double number = Decimals.parseTyped(parts.group(1));
        double metres = switch (parts.group(2).toLowerCase(Locale.ROOT)) {
            case "mm" -> number / 1000;
            case "cm" -> number / 100;
            default -> number * LengthUnit.FOOT.metres();
        };
        return new LinearFigure(metres, Decimals.parseTyped(Objects.toString(parts.group(3), "0")));
    }

    public double at(double distance) {
        return constant + 1e-6 * ppm * distance;
    }

    @Override
    public String toString() {
        return Decimals.upTo(1000 * constant, 2) + " mm" + (ppm == 0 ? "" : " + " + Decimals.upTo(ppm, 2) + " ppm");
    }
}
