package org.heliotrope.io.instruments.m5;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotrope.io.field.FieldUnits;
import org.heliotrope.io.field.Garbled;

/** One line: an address, a block of information, and up to three values with their tags and units. */
final class Row {
    private static final int BLOCK = 27;

    private record Value(String tag, String number, String unit) {}

    final String address;
    final boolean isText;

    /** Marked by the instrument in the last column. */
    final boolean isFaulty;

    private final String block;
    private final List<Value> values = new ArrayList<>(3);
    private final FieldUnits units;

    Row(String line, FieldUnits units) throws Garbled {
        this.units = units;
        String[] parts = line.split("\\|", -1);
        if (!isRow(line)) {
            throw Garbled.unexpected(line);
        }
        if (parts.length < 7 || parts[2].length() < 4) {
            throw Garbled.incomplete();
        }
        address = parts[1].strip();
        isText = parts[2].startsWith("T");
        isFaulty = parts[6].startsWith("e");
        block = parts[2].substring(4) + " ".repeat(Math.max(0, BLOCK + 4 - parts[2].length()));
        for (int i = 3; i < 6; i++) {
            if (!parts[i].isBlank()) {
                values.add(value(parts[i]));
            }
        }
    }

    static boolean isRow(String line) {
        return line.startsWith("For M5|") || line.startsWith("For_M5|");
    }

    /** The characters of the block from one position to another, counted from 1. */
    String block(int first, int last) {
        return block.substring(first - 1, last).strip();
    }

    String text() {
        return block.strip();
    }

    List<String> tags() {
        return values.stream().map(Value::tag).toList();
    }

    boolean has(String... tags) {
        return find(tags) != null;
    }

    /** The value of the first of these tags that it has, or NaN. */
    double number(String... tags) throws Garbled {
        Value value = find(tags);
        return value == null ? Double.NaN : FieldUnits.number(value.number);
    }

    double length(String... tags) throws Garbled {
        Value value = find(tags);
        if (value == null) {
            return Double.NaN;
        }
        units.lengthsIn(value.unit);
        return units.length(value.number);
    }

    /** What the last digit of a length counts. */
    double resolution(String... tags) {
        Value value = find(tags);
        return value == null ? 0 : units.metres(Math.pow(10, value.number.indexOf('.') + 1 - value.number.length()));
    }

    double angle(String tag) throws Garbled {
        Value value = find(tag);
        if (value == null) {
            return Double.NaN;
        }
        units.anglesIn(
                switch (value.unit) {
                    case "DMS" -> FieldUnits.Circle.PACKED;
                    case "gon", "grd" -> FieldUnits.Circle.GON;
                    case "deg" -> FieldUnits.Circle.DEGREES;
                    case "mil" -> FieldUnits.Circle.MILS;
                    default -> throw Garbled.unexpected(value.number + " " + value.unit);
                });
        return units.angle(value.number);
    }

    private @Nullable Value find(String... tags) {
        for (Value value : values) {
            for (String tag : tags) {
                if (value.tag.equals(tag)) {
                    return value;
                }
            }
        }
        return null;
    }

    private static Value value(String field) throws Garbled {
        if (field.length() < 3) {
            throw Garbled.incomplete();
        }
        String rest = field.substring(2).strip();
        int blank = rest.indexOf(' ');
        String tag = field.substring(0, 2).strip();
        return blank < 0
                ? new Value(tag, rest, "")
                : new Value(tag, rest.substring(0, blank), rest.substring(blank).strip());
    }
}
