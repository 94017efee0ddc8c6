package org.heliotrope.geodesy.registry;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.projection.Methods;

/** The geodetic datums of the registry. */
public final class Datums {
    private record Entry(String code, int system, String ensemble, List<String> names) {}

    private static final Map<String, Entry> ALL = load();
    private static final Pattern DIALECT = Pattern.compile("^(d|gcs)_|datum|ensemble|19(?=\\d\\d(\\D|$))|\\p{M}");

    private Datums() {}

    /** The code of the ensemble that a datum is a realisation of, as ETRF2000 is of ETRS89; or empty text. */
    public static String ensembleOf(String code) {
        Entry entry = ALL.get(code);
        return entry == null ? "" : entry.ensemble;
    }

    /** The code of a system on the datum with this name, such as ITRF2014. */
    public static Optional<Integer> systemOf(String name) {
        List<Entry> found = named(name);
        return found.size() == 1 ? Optional.of(found.get(0).system) : Optional.empty();
    }

    /** Gives a datum from foreign text the registry's name and code, if that has one of its name, ellipsoid and meridian. */
    static Datum identify(Datum given, String datumName) {
        Entry coded = ALL.get(given.code());
        List<Entry> candidates = coded == null ? named(datumName) : List.of(coded);
        if (candidates.size() != 1) {
            candidates = named(given.name());
        }
        if (candidates.size() == 1) {
            Datum known = registered(candidates.get(0));
            boolean isSame = Math.abs(known.ellipsoid().a() - given.ellipsoid().a()) < 1e-3
                    && Math.abs(known.ellipsoid().flattening()
                                    - given.ellipsoid().flattening())
                            < 1e-10
                    && Math.abs(known.primeMeridian() - given.primeMeridian()) < 1e-9;
            if (isSame) {
                return new Datum(known.name(), known.code(), given.ellipsoid(), given.primeMeridian());
            }
        }
        return new Datum(given.name(), "", given.ellipsoid(), given.primeMeridian());
    }

    private static Datum registered(Entry entry) {
        return WktReader.read(Epsg.wkt(entry.system)).datum();
    }

    /** A datum's own name outranks the aliases of others. */
    private static List<Entry> named(String name) {
        String wanted = key(name);
        List<Entry> found = new ArrayList<>();
        for (Entry entry : ALL.values()) {
            if (entry.names.get(0).equalsIgnoreCase(name)) {
                return List.of(entry);
            }
            if (entry.names.stream().anyMatch(known -> key(known).equals(wanted))) {
                found.add(entry);
            }
        }
        return found;
    }

    /** Esri writes D_North_American_1983 and GCS_ETRS_1989 for North American Datum 1983 and ETRS89. */
    private static String key(String name) {
        return Methods.bare(
                DIALECT.matcher(Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT))
                        .replaceAll(""));
    }

    private static Map<String, Entry> load() {
        Map<String, Entry> all = new LinkedHashMap<>();
        for (String[] row : Epsg.rows("datums")) {
            all.put(row[0], new Entry(row[0], Integer.parseInt(row[1]), row[2], List.of(row[3].split("\\|"))));
        }
        return all;
    }
}
