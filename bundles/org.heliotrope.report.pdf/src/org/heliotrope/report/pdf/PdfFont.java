package org.heliotrope.report.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.heliotrope.report.layout.Typeface;

/** One weight of the typeface in one PDF. It remembers each character's code, since PDFBox is slow to encode millions. */
final class PdfFont {
    final PDType0Font font;
    private final Typeface face;
    private final Map<Character, String> codes = new HashMap<>();

    PdfFont(PDDocument pdf, boolean bold) throws IOException {
        face = Typeface.of(bold);
        font = PDType0Font.load(pdf, face.file());
        code(' ');
    }

    /** Appends a text as the digits of a hexadecimal string. */
    void append(String text, StringBuilder content) {
        for (char character : face.shown(text).toCharArray()) {
            content.append(code(character));
        }
    }

    /** Embeds the characters that were used. */
    void embed() throws IOException {
        font.subset();
    }

    private String code(char character) {
        return codes.computeIfAbsent(character, any -> {
            try {
                font.addToSubset(character);
                return HexFormat.of().formatHex(font.encode(String.valueOf(character)));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
    }
}
