package org.heliotrope.plot.backdrop;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** The groups of a DXF file, text or binary: each a code and a value. Text keeps its bytes, as ISO 8859-1 does. */
final class DxfGroups {
    private static final String SENTINEL = "AutoCAD Binary DXF\r\n\u001A\0";
    private static final Pattern START = Pattern.compile("\\s*(999\\s|0+\\s+SECTION)", Pattern.CASE_INSENSITIVE);
    private static final int MOST_IN_ENTITY = 20_000_000;

    private final String text;
    private final String file;
    private final boolean isBinary;
    /** Before release 13, a binary code took one byte. */
    private final boolean hasShortCodes;

    private int position;
    private int line;
    private int code;
    private String value = "";

    DxfGroups(byte[] bytes, String file) throws BackdropException {
        this.file = file;
        text = asText(bytes);
        isBinary = text.startsWith(SENTINEL);
        hasShortCodes = isBinary && !text.startsWith("\0\0", SENTINEL.length());
        position = isBinary ? SENTINEL.length() : 0;
        while (!isBinary && position < text.length() && Character.isWhitespace(text.charAt(position))) {
            line += text.charAt(position++) == '\n' ? 1 : 0;
        }
        do {
            advance();
        } while (code != 0);
    }

    static boolean recognises(byte[] head) {
        String start = asText(head);
        return start.startsWith(SENTINEL) || START.matcher(start).lookingAt();
    }

    /** The groups up to the next code 0. After the last, an entity of the type EOF. */
    DxfEntity next() throws BackdropException {
        DxfEntity entity = new DxfEntity(value.strip().toUpperCase(Locale.ROOT), file, line);
        while (!entity.is("EOF") && advance() != 0) {
            entity.add(code, value);
            if (entity.size() > MOST_IN_ENTITY) {
                throw entity.tooMuch();
            }
        }
        return entity;
    }

    /** An editor may have saved the file with a byte-order mark, or as UTF-16. */
    private static String asText(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        if (text.startsWith("\u00FF\u00FE") || text.startsWith("\u00FE\u00FF")) {
            return asText(new String(bytes, StandardCharsets.UTF_16).getBytes(StandardCharsets.UTF_8));
        }
        return text.startsWith("\u00EF\u00BB\u00BF") ? text.substring(3) : text;
    }

    private int advance() throws BackdropException {
        if (isBinary) {
            advanceInBinary();
        } else {
            advanceInText();
        }
        return code;
    }

    private void advanceInText() throws BackdropException {
        String number = readLine().strip();
        if (position >= text.length()) {
            end();
            return;
        }
        try {
            code = Integer.parseInt(number);
        } catch (NumberFormatException other) {
            throw new BackdropException("dxf.code", file, line, DxfEntity.excerpt(number));
        }
        value = readLine();
    }

    /** Line ends that were converted twice, CR CR LF, count as one. */
    private String readLine() {
        int start = position;
        while (position < text.length() && text.charAt(position) != '\n' && text.charAt(position) != '\r') {
            position++;
        }
        String read = text.substring(start, position);
        if (text.startsWith("\r\r\n", position)) {
            position++;
        }
        position = Math.min(text.length(), position + (text.startsWith("\r\n", position) ? 2 : 1));
        line++;
        return read;
    }

    private void end() {
        code = 0;
        value = "EOF";
    }

    private void advanceInBinary() {
        code = (int) (hasShortCodes ? whole(1) & 0xFF : whole(2));
        code = hasShortCodes && code == 255 ? (int) whole(2) : code;
        line += 2;
        if (within(10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
            value = Double.toString(Double.longBitsToDouble(whole(8)));
        } else if (within(60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
            value = Long.toString(whole(2));
        } else if (within(90, 99, 420, 429, 440, 459, 1071, 1071)) {
            value = Long.toString(whole(4));
        } else if (within(160, 169, 290, 299)) {
            value = Long.toString(whole(code < 290 ? 8 : 1));
        } else if (within(310, 319, 1004, 1004)) {
            int length = (int) (whole(1) & 0xFF);
            position += length;
            value = "";
        } else {
            int zero = text.indexOf(0, position);
            value = zero < 0 ? "" : text.substring(position, zero);
            position = zero < 0 ? text.length() + 1 : zero + 1;
        }
        if (position > text.length()) {
            end();
        }
    }

    /** @param ranges the first and last code of each */
    private boolean within(int... ranges) {
        for (int i = 0; i < ranges.length; i += 2) {
            if (ranges[i] <= code && code <= ranges[i + 1]) {
                return true;
            }
        }
        return false;
    }

    /** A signed number, low byte first. */
    private long whole(int bytes) {
        long number = 0;
        for (int i = 0; i < bytes; i++, position++) {
            number |= (position < text.length() ? (long) text.charAt(position) : 0) << 8 * i;
        }
        return number << 64 - 8 * bytes >> 64 - 8 * bytes;
    }
}
