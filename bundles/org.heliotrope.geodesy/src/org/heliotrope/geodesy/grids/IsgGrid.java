package org.heliotrope.geodesy.grids;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text format of the International Service for the Geoid, versions 1 and 2. It is scanned only as far as the rows that are used. */
final class IsgGrid {
    static final int LONGEST_HEAD = 1 << 16;
    private static final int PIECE = 1 << 16;

    private final Bytes file;
    private final Map<String, String> head = new HashMap<>();
    /** Where each row starts, as far as that is known. */
    private final List<Long> starts = new ArrayList<>();

    private IsgGrid(Bytes file) {
        this.file = file;
        String text = file.text(0, LONGEST_HEAD);
        Matcher end = Pattern.compile("end_of_head[^\\r\\n]*").matcher(text);
        if (!end.find(text.indexOf("begin_of_head"))) {
            throw file.damaged();
        }
        for (String line : text.substring(text.indexOf("begin_of_head"), end.start())
                .lines()
                .toList()) {
            String[] pair = line.toLowerCase(Locale.ROOT).split("[:=]", 2);
            if (pair.length == 2) {
                head.put(pair[0].strip(), pair[1].strip());
            }
        }
        starts.add((long) end.end());
    }

    static Layer read(Bytes file) {
        IsgGrid grid = new IsgGrid(file);
        grid.require("data format", "grid");
        grid.require("data ordering", "n-to-s, ?w-to-e");
        grid.require("coord type", "geodetic");
        grid.require("data units", "met(er|re)s?");
        grid.require("units", "met(er|re)s?");
        int rows = (int) grid.number("nrows");
        int columns = (int) grid.number("ncols");
        double[] down = grid.firstAndStep("lat max", "lat min", "delta lat", rows);
        double[] across = grid.firstAndStep("lon min", "lon max", "delta lon", columns);
        Lattice lattice = new Lattice(down[0], across[0], down[1], across[1], rows, columns);
        if (!lattice.isPlausible() || 2L * rows * columns > file.size) {
            throw file.damaged();
        }
        return new Layer(lattice, new Tiles(1, columns, (row, any) -> grid.row(row, columns)));
    }

    /** The limits are the outer nodes or the borders of their cells. Files disobey their version in that, but the count gives it away. */
    private double[] firstAndStep(String from, String to, String delta, int count) {
        double span = number(to) - number(from);
        double steps = Math.abs(span) / number(delta);
        if (Math.abs(steps - count) < 0.3) {
            return new double[] {number(from) + span / count / 2, span / count};
        }
        if (Math.abs(steps - (count - 1)) < 0.3) {
            return new double[] {number(from), span / (count - 1)};
        }
        throw file.unsupported(delta);
    }

    private synchronized float[] row(int row, int columns) {
        while (starts.size() <= row + 1) {
            starts.add(afterWords(starts.get(starts.size() - 1), columns));
        }
        String[] words = file.text(starts.get(row), starts.get(row + 1) - starts.get(row))
                .strip()
                .split("\\s+");
        double nothing = head.getOrDefault("nodata", "---").equals("---") ? Double.NaN : number("nodata");
        float[] values = new float[columns];
        try {
            for (int column = 0; column < columns; column++) {
                double value = Double.parseDouble(words[column]);
                values[column] = value == nothing ? Float.NaN : (float) value;
            }
        } catch (NumberFormatException | IndexOutOfBoundsException malformed) {
            throw file.damaged();
        }
        return values;
    }

    private long afterWords(long start, int count) {
        int ended = 0;
        boolean isInWord = false;
        for (long piece = start; piece < file.size; piece += PIECE) {
            String text = file.text(piece, PIECE);
            for (int i = 0; i < text.length(); i++) {
                boolean isBlank = text.charAt(i) <= ' ';
                if (isInWord && isBlank && ++ended == count) {
                    return piece + i;
                }
                isInWord = !isBlank;
            }
        }
        if (isInWord && ended == count - 1) {
            return file.size;
        }
        throw file.damaged();
    }

    private void require(String key, String pattern) {
        String value = head.getOrDefault(key, "---");
        if (!value.equals("---") && !value.matches(pattern)) {
            throw file.unsupported(key + ": " + value);
        }
    }

    /** Decimal, or degrees, minutes and seconds. */
    private double number(String key) {
        String text = head.getOrDefault(key, "");
        String[] parts = text.replaceFirst("^[-+]", "").split("[^\\d.]+");
        double sum = 0;
        try {
            if (parts.length < 3) {
                return Double.parseDouble(text);
            }
            for (int part = 0; part < parts.length; part++) {
                sum += Double.parseDouble(parts[part]) / Math.pow(60, part);
            }
        } catch (NumberFormatException malformed) {
            throw file.unsupported(key);
        }
        return text.startsWith("-") ? -sum : sum;
    }
}
