package org.heliotrope.epochs.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.model.access.PlainNames;

/** The most that the user allows a displacement to be, in metres. */
public record Limit(Component component, double metres) {
    /** What is held against a limit. */
    public enum Component {
        TOTAL,
        PLAN,
        HEIGHT,
        ALONG,
        ACROSS;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Pattern FORM =
            Pattern.compile("(?:(total|plan|height|along|across)\\s*[:= ]\\s*)?([\\d.,]+)\\s*(mm|cm|m|ft)?");

    /** @throws IllegalArgumentException unless the text is like 5, or 1 cm, or across:8;height:3 */
    public static List<Limit> parse(String text) {
        List<Limit> limits = new ArrayList<>();
        for (String part : PlainNames.split(text.toLowerCase(Locale.ROOT))) {
            Matcher found = FORM.matcher(part);
            if (!found.matches() || Decimals.parseTyped(found.group(2)) <= 0) {
                throw new IllegalArgumentException(part);
            }
            double unit = switch (Objects.toString(found.group(3), "mm")) {
                case "mm" -> 0.001;
                case "cm" -> 0.01;
                case "m" -> 1;
                default -> LengthUnit.FOOT.metres();
            };
            Component component =
                    Component.valueOf(Objects.toString(found.group(1), "total").toUpperCase(Locale.ROOT));
            limits.add(new Limit(component, unit * Decimals.parseTyped(found.group(2))));
        }
        return limits;
    }

    public boolean needsAxis() {
        return component == Component.ALONG || component == Component.ACROSS;
    }
}
