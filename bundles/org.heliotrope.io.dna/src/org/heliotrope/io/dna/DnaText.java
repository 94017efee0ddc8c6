package org.heliotrope.io.dna;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliotrope.io.TextInput;
import org.heliotrope.model.finding.InputException;

/** Reads the fixed columns of DNA 3.00 and 3.01. */
final class DnaText {
    private static final Map<String, int[]> COLUMNS = Map.of(
            "Type",
            new int[] {0, 1},
            "Ignore",
            new int[] {1, 2},
            "First",
            new int[] {2, 22},
            "Second",
            new int[] {22, 42},
            "Third",
            new int[] {42, 62},
            "StdDev",
            new int[] {90, 99},
            "InstHeight",
            new int[] {99, 106},
            "TargHeight",
            new int[] {106, 113});
    private static final List<String> SCALES = List.of("Vscale", "Pscale", "Lscale", "Hscale");

    private static final Pattern SPACED_ANGLE = Pattern.compile("\\S+ +\\d+ +\\S+");

    private final TextInput in;
    private final NetworkAssembly assembly;

    /** Version 3.01 has wider numbers. */
    private boolean wide = true;

    DnaText(TextInput in, NetworkAssembly assembly) {
        this.in = in;
        this.assembly = assembly;
    }

    void read(boolean stationsByName) throws IOException {
        boolean stations = stationsByName;
        for (String line = in.next(); line != null; line = in.next()) {
            if (line.contains("!#=DNA")) {
                String[] words = line.strip().split("\\s+");
                if (words.length < 3 || !words[1].startsWith("3.")) {
                    throw in.error("Only DNA version 3 can be read. DynAdjust's dnaimport converts older files.");
                }
                wide = !words[1].equals("3.00");
                stations = words[2].equalsIgnoreCase("STN");
                assembly.frame(words.length > 5 ? words[4] : "", words.length > 5 ? words[5] : "");
            } else if (isData(line)) {
                if (stations) {
                    station(line);
                } else {
                    measurement(line);
                }
            }
        }
    }

    /** A line of a geoid file is a name, the geoid height, and the deflections north and east. */
    void readGeoid() throws IOException {
        Pattern form = Pattern.compile("(.*\\S)\\s++(\\S++)\\s++(\\S++)\\s++(\\S++)");
        for (String line = in.next(); line != null; line = in.next()) {
            Matcher parts = form.matcher(line.length() > 200 ? "" : line.strip());
            Measurement.Part at = new Measurement.Part(in.line());
            if (isData(line) && !line.startsWith("#") && !line.startsWith("!")) {
                if (!parts.matches()) {
                    throw in.error("A line of a geoid file needs a name and three numbers.");
                }
                assembly.geoid(
                        parts.group(1),
                        assembly.number(at, parts.group(2)),
                        assembly.number(at, parts.group(3)),
                        assembly.number(at, parts.group(4)));
            }
        }
    }

    private void station(String line) throws InputException {
        int width = wide ? 20 : 14;
        Measurement.Part station = new Measurement.Part(in.line());
        station.fields.putAll(Map.of(
                "Name",
                cut(line, 0, 20),
                "Constraints",
                cut(line, 20, 23),
                "Type",
                cut(line, 24, 27),
                "XAxis",
                cut(line, 27, 27 + width),
                "YAxis",
                cut(line, 27 + width, 27 + 2 * width),
                "Height",
                cut(line, 27 + 2 * width, 27 + 3 * width),
                "HemisphereZone",
                cut(line, 27 + 3 * width, 30 + 3 * width),
                "Description",
                cut(line, 31 + 3 * width, line.length())));
        assembly.station(station);
    }

    private void measurement(String line) throws IOException {
        Measurement measurement = new Measurement(in.line());
        Measurement.Part head = fill(measurement.head, line);
        String type = head.get("Type").toUpperCase(Locale.ROOT);
        if (type.isEmpty()) {
            throw in.error("This line has no type of measurement in its first column.");
        }
        int count = type.equals("G") ? 1 : "DXY".contains(type) ? count(head) : 0;
        if (type.equals("D")) {
            for (int part = 0; part < count; part++) {
                String next = required();
                measurement.parts.add(fill(new Measurement.Part(in.line()), next));
            }
        } else if (count > 0) {
            int width = wide ? 10 : 7;
            IntStream.range(0, 4)
                    .forEach(i -> head.fields.put(SCALES.get(i), cut(line, 62 + i * width, 62 + (i + 1) * width)));
            head.fields.put("ReferenceFrame", cut(line, 62 + 4 * width, 62 + 6 * width));
            head.fields.put("Epoch", cut(line, 62 + 6 * width, 62 + 8 * width));
            head.fields.put("Coords", head.get("Second"));
            for (int part = 0; part < count; part++) {
                measurement.parts.add(member(part == 0 ? line : required(), count - 1 - part));
            }
        }
        assembly.measurement(measurement);
    }

    private int count(Measurement.Part head) throws InputException {
        if (!head.get("Third").matches("[1-9]\\d{0,3}")) {
            throw in.error("The count of this set or cluster must be a number from 1 to 9999.");
        }
        return Integer.parseInt(head.get("Third"));
    }

    /** The file has the lower triangle of a member's own covariance. */
    private Measurement.Part member(String first, int later) throws IOException {
        Measurement.Part part = fill(new Measurement.Part(in.line()), first);
        int width = wide ? 20 : 14;
        ObjIntConsumer<String> covariance =
                (line, column) -> part.covariances.add(cut(line, 62 + column * width, 62 + (column + 1) * width));
        List<String> rows = List.of(required(), required(), required());
        for (int cell : new int[] {0, 10, 20, 1, 11, 21, 12, 22, 23}) {
            part.numbers.add(cut(rows.get(cell / 10), 62 + cell % 10 * width, 62 + (cell % 10 + 1) * width));
        }
        for (int row = 0; row < 3 * later; row++) {
            String line = required();
            IntStream.rangeClosed(1, 3).forEach(column -> covariance.accept(line, column));
        }
        return part;
    }

    private static Measurement.Part fill(Measurement.Part part, String line) {
        COLUMNS.forEach((name, columns) -> part.fields.put(name, cut(line, columns[0], columns[1])));
        String degrees = cut(line, 76, 80);
        String angle = SPACED_ANGLE.matcher(cut(line, 76, 90)).matches()
                ? cut(line, 76, 90)
                : degrees + " " + cut(line, 80, 82) + " " + cut(line, 82, 90);
        part.fields.put("Value", degrees.isEmpty() ? cut(line, 62, 76) : angle);
        part.fields.put("Target", part.get("Third"));
        return part;
    }

    private String required() throws IOException {
        for (String line = in.next(); line != null; line = in.next()) {
            if (isData(line)) {
                return line;
            }
        }
        throw in.error("The file ends within a measurement; it may have been cut off.");
    }

    private static boolean isData(String line) {
        return !line.isBlank() && !line.startsWith("*");
    }

    private static String cut(String line, int from, int to) {
        return line.substring(
                        Math.min(from, line.length()),
                        Math.max(Math.min(from, line.length()), Math.min(to, line.length())))
                .strip();
    }
}
