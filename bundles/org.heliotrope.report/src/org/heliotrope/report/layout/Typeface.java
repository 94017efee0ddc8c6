package org.heliotrope.report.layout;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.heliotrope.document.Lettering;
import org.heliotrope.report.text.TextFormat;

/** DejaVu Sans Condensed, in which every page is set. A character that it cannot show stands as its code, as in [U+4E2D]. */
public final class Typeface {
    private static final Typeface REGULAR = new Typeface("DejaVuSansCondensed.ttf");
    private static final Typeface BOLD = new Typeface("DejaVuSansCondensed-Bold.ttf");

    private final byte[] file;
    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final double unitsPerEm;

    /** In ems for each character; negative for one that is not shown as it is. */
    private final float[] advances = new float[Character.MAX_VALUE + 1];

    private Typeface(String name) {
        try (InputStream in = Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name)) {
            file = in.readAllBytes();
            font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            glyphs = font.getUnicodeCmapLookup();
            unitsPerEm = font.getUnitsPerEm();
            for (int c = 0; c < advances.length; c++) {
                int glyph = glyphs.getGlyphId(c);
                advances[c] = glyph == 0 || needsShaping(c) ? -1 : (float) (font.getAdvanceWidth(glyph) / unitsPerEm);
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static Typeface of(boolean bold) {
        return bold ? BOLD : REGULAR;
    }

    public static double width(String text, Lettering lettering) {
        Typeface face = of(lettering.bold());
        String shown = face.shown(text);
        double width = 0;
        for (int i = 0; i < shown.length(); i++) {
            width += face.advance(shown.charAt(i));
        }
        return width * lettering.size();
    }

    /** The text in characters that the font has. */
    public String shown(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (advances[text.charAt(i)] <= 0) {
                return Normalizer.normalize(TextFormat.printable(text), Normalizer.Form.NFC)
                        .codePoints()
                        .mapToObj(c -> c < advances.length && advances[c] >= 0
                                ? Character.toString(c)
                                : "[U+%04X]".formatted(c))
                        .collect(Collectors.joining());
            }
        }
        return text;
    }

    /** In ems, for a character of a text that was {@link #shown}. */
    public double advance(char character) {
        return advances[character];
    }

    /** The shape of such a character in ems, with y running down. */
    public synchronized java.awt.Shape outline(char character) {
        try {
            GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(character));
            return java.awt.geom.AffineTransform.getScaleInstance(1 / unitsPerEm, -1 / unitsPerEm)
                    .createTransformedShape(glyph.getPath());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public InputStream file() {
        return new ByteArrayInputStream(file);
    }

    /** Set letter by letter from the left, Arabic and Hebrew would read backwards; and an invisible character would hide. */
    private static boolean needsShaping(int character) {
        byte direction = Character.getDirectionality(character);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
                || Character.getType(character) == Character.FORMAT
                || Character.isISOControl(character);
    }
}
