package org.heliotrope.io.instruments.rw5;

import org.heliotrope.io.field.Garbled;

/** One line: its type, and values behind tags of two characters. */
final class Fields {
    final String type;

    /** All that follows ",--", commas included. */
    final String description;

    private final String[] fields;

    Fields(String line) {
        int note = line.indexOf(",--");
        description = note < 0 ? "" : line.substring(note + 3).strip();
        fields = (note < 0 ? line : line.substring(0, note)).split(",");
        type = fields.length == 0 ? "" : fields[0].strip();
    }

    boolean has(String tag) {
        return position(tag) > 0;
    }

    /** Empty if it is absent. */
    String text(String tag) {
        return has(tag)
                ? fields[position(tag)].stripLeading().substring(tag.length()).strip()
                : "";
    }

    /** A comma in a name or a number leaves a field without a tag. */
    void requireTags() throws Garbled {
        for (int i = 1; i < fields.length; i++) {
            String field = fields[i].strip();
            if (!field.isEmpty() && !Character.isUpperCase(field.charAt(0))) {
                throw Garbled.unexpected(field);
            }
        }
    }

    /** Some programs drop the blank behind N and E. */
    private int position(String tag) {
        for (int i = 1; i < fields.length; i++) {
            String field = fields[i].stripLeading();
            boolean isLonger = tag.length() == 1 && field.length() > 1 && Character.isLetter(field.charAt(1));
            if (field.startsWith(tag) && !isLonger) {
                return i;
            }
        }
        return 0;
    }
}
