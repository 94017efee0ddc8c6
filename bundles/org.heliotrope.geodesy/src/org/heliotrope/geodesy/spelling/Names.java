package org.heliotrope.geodesy.spelling;

import java.text.Normalizer;

/** Makes names that look alike on the screen equal. Case and leading zeros stay, since they can be seen. */
public final class Names {
    private Names() {}

    /** Without invisible characters, with single plain blanks inside and none around, and in Unicode's form NFC. */
    public static String clean(String name) {
        String shown = visible(name).strip();
        if (shown.indexOf('\t') >= 0 || shown.contains("  ")) {
            shown = shown.replaceAll("[ \t]+", " ");
        }
        return isAscii(shown) ? shown : Normalizer.normalize(shown, Normalizer.Form.NFC);
    }

    /** Without invisible characters, and with a plain blank for every other kind, so that all stands where it is seen. */
    public static String visible(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder shown = new StringBuilder(text.length());
        for (int character : text.codePoints().toArray()) {
            if (Character.isSpaceChar(character)) {
                shown.append(' ');
            } else if (character == '\u2010' || character == '\u2011') {
                // The typesetter's hyphen and the non-breaking one.
                shown.append('-');
            } else if (!isInvisible(character) || shapes(character, shown)) {
                shown.appendCodePoint(character);
            }
        }
        return shown.toString();
    }

    /** Zero-width spaces and joiners, soft hyphens, marks of direction and byte order, and variation selectors. */
    private static boolean isInvisible(int character) {
        return Character.getType(character) == Character.FORMAT || character >= 0xFE00 && character <= 0xFE0F;
    }

    /** From Arabic on, joiners and selectors change how a script or a symbol is drawn. */
    private static boolean shapes(int character, StringBuilder before) {
        boolean isShaper = character == 0x200C || character == 0x200D || character >= 0xFE00 && character <= 0xFE0F;
        return isShaper && !before.isEmpty() && before.charAt(before.length() - 1) >= 0x600;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
