package org.heliotrope.geodesy.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.heliotrope.geodesy.problem.Unusable;

/** The tables that the build extracts from the EPSG Dataset; {@code releng/epsg} describes their columns. */
public final class Epsg {
    private static final Map<Integer, List<String>> SYSTEMS = new ConcurrentHashMap<>();

    private Epsg() {}

    public static String version() {
        return lines("version").get(0);
    }

    /** The rows of a table, as cells. */
    public static List<String[]> rows(String table) {
        List<String[]> rows = new ArrayList<>();
        for (String line : lines(table)) {
            rows.add(line.split("\t", -1));
        }
        return rows;
    }

    /** The area in the last five cells of a row. */
    public static Area area(String[] row) {
        return Area.of(row, row.length - 5);
    }

    static String wkt(int code) {
        String start = code + "\t";
        for (String line : SYSTEMS.computeIfAbsent(code / 100, hundreds -> lines("systems-" + hundreds))) {
            if (line.startsWith(start)) {
                return line.substring(start.length());
            }
        }
        throw new Unusable("system.absent", code, version());
    }

    private static List<String> lines(String table) {
        try (InputStream in = Epsg.class.getResourceAsStream("epsg/" + table + ".tsv")) {
            return in == null
                    ? List.of()
                    : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
