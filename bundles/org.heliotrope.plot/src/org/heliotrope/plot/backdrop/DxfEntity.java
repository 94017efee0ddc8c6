package org.heliotrope.plot.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** The groups of one entity, table entry or section head, in the file's order. */
final class DxfEntity {
    private static final int EXCERPT = 30;
    /** Far beyond any survey in any unit, and far below what would overflow. */
    private static final double LARGEST = 1e100;

    private final String type;
    private final String file;
    private final int line;
    private final List<String> values = new ArrayList<>();
    private int[] codes = new int[16];

    /** The vertices of a polyline. */
    final List<DxfEntity> vertices = new ArrayList<>();

    /** @param line that of its type */
    DxfEntity(String type, String file, int line) {
        this.type = type;
        this.file = file;
        this.line = line;
    }

    static String excerpt(String text) {
        String shown = text.replaceAll("\\p{Cntrl}", "?");
        return shown.length() > EXCERPT ? shown.substring(0, EXCERPT) + "…" : shown;
    }

    void add(int code, String value) {
        if (values.size() == codes.length) {
            codes = Arrays.copyOf(codes, 2 * codes.length);
        }
        codes[values.size()] = code;
        values.add(value);
    }

    String type() {
        return type;
    }

    boolean is(String other) {
        return type.equals(other);
    }

    int size() {
        return values.size();
    }

    int codeAt(int index) {
        return codes[index];
    }

    String textAt(int index) {
        return values.get(index);
    }

    /** Some exporters write the decimal comma of their locale. */
    double numberAt(int index) throws BackdropException {
        double number;
        try {
            number = Double.parseDouble(values.get(index).replace(',', '.'));
        } catch (NumberFormatException other) {
            number = Double.NaN;
        }
        if (!(Math.abs(number) < LARGEST)) {
            throw new BackdropException(
                    "number",
                    file,
                    line + 2 * index + 2,
                    excerpt(values.get(index).strip()));
        }
        return number;
    }

    /** The groups from one index up to another. */
    DxfEntity part(int from, int to) {
        DxfEntity part = new DxfEntity(type, file, line + 2 * from);
        for (int i = from; i < to; i++) {
            part.add(codes[i], values.get(i));
        }
        return part;
    }

    /** A part for each group of this code, up to the next. */
    List<DxfEntity> partsFrom(int code) {
        List<DxfEntity> parts = new ArrayList<>();
        for (int from = find(code, 0); from < size(); from = find(code, from + 1)) {
            parts.add(part(from, find(code, from + 1)));
        }
        return parts;
    }

    /** The groups before the first of this code. */
    DxfEntity upTo(int code) {
        return part(0, find(code, 0));
    }

    boolean has(int code) {
        return find(code, 0) < size();
    }

    String text(int code) {
        return has(code) ? values.get(find(code, 0)) : "";
    }

    /** Names of layers and blocks are blind to case. */
    String name(int code) {
        return text(code).strip().toUpperCase(Locale.ROOT);
    }

    double number(int code, double otherwise) throws BackdropException {
        int index = find(code, 0);
        return index < size() ? numberAt(index) : otherwise;
    }

    int whole(int code) throws BackdropException {
        return (int) number(code, 0);
    }

    boolean hasFlag(int flags) throws BackdropException {
        return (whole(70) & flags) != 0;
    }

    double[] numbers(int code) throws BackdropException {
        DoubleStream.Builder found = DoubleStream.builder();
        for (int i = find(code, 0); i < size(); i = find(code, i + 1)) {
            found.add(numberAt(i));
        }
        return found.build().toArray();
    }

    /** The point whose x has this code. */
    Vector point(int code) throws BackdropException {
        return new Vector(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    List<Vector> points(int code) throws BackdropException {
        List<Vector> points = new ArrayList<>();
        for (DxfEntity part : partsFrom(code)) {
            points.add(part.point(code));
        }
        return points;
    }

    /** The normal of the plane that it is drawn in. */
    Vector normal() throws BackdropException {
        Vector normal = new Vector(number(210, 0), number(220, 0), number(230, 1));
        return normal.length() > 0 ? normal.unit() : Vector.Z;
    }

    BackdropException tooMuch() {
        return new BackdropException("dxf.many", file, DxfTracer.MOST_STEPS / 1_000_000);
    }

    BackdropException error(String key, Object detail) {
        return new BackdropException(key, file, line, detail);
    }

    private int find(int code, int from) {
        int index = from;
        while (index < size() && codes[index] != code) {
            index++;
        }
        return index;
    }
}
