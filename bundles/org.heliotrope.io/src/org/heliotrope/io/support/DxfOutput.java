package org.heliotrope.io.support;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToIntFunction;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.geodesy.LengthUnit;

/** Writes a drawing in DXF release 12, which every CAD program reads. It is given metres, and X is east and Y north in the drawing's unit. */
public final class DxfOutput {
    private static final int CORNERS = 48;
    private static final int LONGEST_TEXT = 250;

    private final Writer out;
    private final double unit;

    public DxfOutput(OutputStream out, LengthUnit unit) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        this.unit = unit.metres();
    }

    /**
     * @param box the least east and north, and the greatest
     * @param colour AutoCAD's number for the colour of a layer
     */
    public <T extends Enum<T>> void begin(double[] box, List<T> layers, ToIntFunction<T> colour) throws IOException {
        put(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009");
        put(9, "$EXTMIN", 10, box[0], 20, box[1]);
        put(9, "$EXTMAX", 10, box[2], 20, box[3]);
        put(0, "ENDSEC", 0, "SECTION", 2, "TABLES");
        put(0, "TABLE", 2, "LTYPE", 70, 1);
        put(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0.0);
        put(0, "ENDTAB", 0, "TABLE", 2, "LAYER", 70, layers.size());
        for (T layer : layers) {
            put(0, "LAYER", 2, layer, 70, 0, 62, colour.applyAsInt(layer), 6, "CONTINUOUS");
        }
        put(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    }

    public void line(Enum<?> layer, double east, double north, double toEast, double toNorth) throws IOException {
        entity("LINE", layer, east, north);
        put(11, toEast, 21, toNorth);
    }

    /** A point with a circle round it. A height that is NaN is written as zero. */
    public void point(Enum<?> layer, double east, double north, double height, double radius) throws IOException {
        entity("POINT", layer, east, north);
        put(30, Double.isNaN(height) ? 0.0 : height);
        entity("CIRCLE", layer, east, north);
        put(40, radius);
    }

    public void text(Enum<?> layer, double east, double north, double height, String text) throws IOException {
        entity("TEXT", layer, east, north);
        put(40, height, 1, escaped(text));
    }

    /** Release 12 has no ellipse, so this is a closed polyline. */
    public void ellipse(Enum<?> layer, double east, double north, Ellipse ellipse) throws IOException {
        entity("POLYLINE", layer, 0, 0);
        put(66, 1, 70, 1);
        double sine = Math.sin(ellipse.azimuth());
        double cosine = Math.cos(ellipse.azimuth());
        for (int corner = 0; corner < CORNERS; corner++) {
            double along = ellipse.a() * Math.cos(Angles.TURN * corner / CORNERS);
            double across = ellipse.b() * Math.sin(Angles.TURN * corner / CORNERS);
            entity("VERTEX", layer, east + along * sine + across * cosine, north + along * cosine - across * sine);
        }
        put(0, "SEQEND", 8, layer);
    }

    public void end() throws IOException {
        put(0, "ENDSEC", 0, "EOF");
        out.flush();
    }

    private void entity(String kind, Enum<?> layer, double east, double north) throws IOException {
        put(0, kind, 8, layer, 10, east, 20, north);
    }

    /** Group codes and their values in turn. */
    private void put(Object... pairs) throws IOException {
        for (Object item : pairs) {
            out.write((item instanceof Double number ? Decimals.fixed(number / unit, 5) : item) + "\r\n");
        }
    }

    /** A line end would end the value, and percent signs, carets and backslashes begin codes. */
    private static String escaped(String text) {
        boolean hasCode = text.matches("(?s).*%[%<].*");
        StringBuilder escaped = new StringBuilder();
        for (char c : text.substring(0, Math.min(LONGEST_TEXT, text.length())).toCharArray()) {
            if (c < ' ') {
                escaped.append(' ');
            } else if (c == '%' && hasCode) {
                escaped.append("%%%");
            } else if (c == '^') {
                escaped.append("^ ");
            } else if (c > '~' || c == '\\') {
                escaped.append("\\U+%04X".formatted((int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
