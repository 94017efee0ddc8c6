package org.heliotrope.geodesy.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.heliotrope.geodesy.problem.Unusable;
import org.heliotrope.geodesy.projection.Methods;

/** Searches the registry's systems by name and by place. */
public final class SystemIndex {
    /** @param kind projected, compound, geographic 2D, geographic 3D or geocentric */
    public record Entry(
            int code, String kind, boolean isDeprecated, String name, String unit, List<String> aliases, Area area) {
        public String id() {
            return "EPSG:" + code;
        }
    }

    private static final List<Entry> ALL = load();
    /** Of the variants of one grid, the usual one has the shortest name. */
    private static final Comparator<Entry> MOST_LOCAL = Comparator.comparingDouble((Entry entry) -> entry.area.size())
            .thenComparingInt(entry -> entry.name.length());

    private SystemIndex() {}

    /** The current systems whose code, names and area hold all the words; those that have them in their name come first. */
    public static List<Entry> search(String text) {
        List<String> words = List.of(text.toLowerCase(Locale.ROOT).strip().split("[\\s/,_]+"));
        List<Entry> byName = new ArrayList<>();
        List<Entry> others = new ArrayList<>();
        for (Entry entry : ALL) {
            String name = entry.id() + " " + entry.name;
            if (entry.isDeprecated) {
                continue;
            }
            if (holdsAll(name, words)) {
                byName.add(entry);
            } else if (holdsAll(name + " " + entry.aliases + " " + entry.area.name() + " " + entry.unit, words)) {
                others.add(entry);
            }
        }
        byName.addAll(others);
        return byName;
    }

    /** Those meant for a place, the most local first. */
    public static List<Entry> around(List<Entry> entries, double latitude, double longitude) {
        return entries.stream()
                .filter(entry -> entry.area.contains(latitude, longitude))
                .sorted(MOST_LOCAL)
                .toList();
    }

    /** The grids in whose area a north and an east coordinate would lie, the most local first. */
    public static List<Entry> fitting(List<Entry> entries, double north, double east) {
        List<Entry> fitting = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.kind.equals("projected") && fits(entry, north, east)) {
                fitting.add(entry);
            }
        }
        fitting.sort(MOST_LOCAL);
        return fitting;
    }

    /** Those with this very name or, if there are none, this alias. Where a name serves in two and in three dimensions, it means the first. */
    static List<Entry> named(String name) {
        String wanted = Methods.bare(name);
        List<Entry> current = ALL.stream().filter(entry -> !entry.isDeprecated).toList();
        List<Entry> found = current.stream()
                .filter(entry -> Methods.bare(entry.name).equals(wanted))
                .toList();
        if (found.isEmpty()) {
            found = current.stream()
                    .filter(entry -> entry.aliases.stream().map(Methods::bare).anyMatch(wanted::equals))
                    .toList();
        }
        List<Entry> plain = found.stream()
                .filter(entry -> entry.kind.equals("geographic 2D"))
                .toList();
        return plain.isEmpty() ? found : plain;
    }

    private static boolean fits(Entry entry, double north, double east) {
        try {
            double[] place = WktReader.read(Epsg.wkt(entry.code))
                    .grid()
                    .orElseThrow()
                    .projection()
                    .toEarth(north, east);
            return entry.area.contains(place[0], place[1]);
        } catch (Unusable unsupported) {
            return false;
        }
    }

    private static boolean holdsAll(String text, List<String> words) {
        String joined = text.toLowerCase(Locale.ROOT).replace(" ", "");
        return words.stream().allMatch(joined::contains);
    }

    private static List<Entry> load() {
        List<Entry> all = new ArrayList<>();
        for (String[] row : Epsg.rows("index")) {
            List<String> aliases = row[5].isEmpty() ? List.of() : List.of(row[5].split("\\|"));
            all.add(new Entry(
                    Integer.parseInt(row[0]), row[1], row[2].equals("TRUE"), row[3], row[4], aliases, Epsg.area(row)));
        }
        return all;
    }
}
