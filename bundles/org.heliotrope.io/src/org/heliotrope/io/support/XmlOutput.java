package org.heliotrope.io.support;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes indented XML. Attributes come as names and values in turn, and empty ones are left out. */
public final class XmlOutput {
    private static final MathContext DIGITS = new MathContext(14);

    private interface Step {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter xml;
    private int depth;

    public XmlOutput(OutputStream out) throws IOException {
        try {
            xml = XMLOutputFactory.newDefaultFactory()
                    .createXMLStreamWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
            xml.writeStartDocument("UTF-8", "1.0");
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    /** Empty for NaN. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString()
                : "";
    }

    public void open(String name, String... attributes) throws IOException {
        start(() -> xml.writeStartElement(name), attributes);
        depth++;
    }

    public void empty(String name, String... attributes) throws IOException {
        start(() -> xml.writeEmptyElement(name), attributes);
    }

    public void text(String name, String text, String... attributes) throws IOException {
        start(() -> xml.writeStartElement(name), attributes);
        attempt(() -> {
            xml.writeCharacters(text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF&&[^\n\t]]", " "));
            xml.writeEndElement();
        });
    }

    public void close() throws IOException {
        depth--;
        start(xml::writeEndElement);
    }

    public void finish() throws IOException {
        while (depth > 0) {
            close();
        }
        start(xml::flush);
    }

    private void start(Step element, String... attributes) throws IOException {
        attempt(() -> {
            xml.writeCharacters("\n" + "  ".repeat(depth));
            element.run();
            for (int i = 0; i < attributes.length; i += 2) {
                if (!attributes[i + 1].isEmpty()) {
                    xml.writeAttribute(attributes[i], attributes[i + 1].replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " "));
                }
            }
        });
    }

    private static void attempt(Step step) throws IOException {
        try {
            step.run();
        } catch (XMLStreamException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        }
    }
}
