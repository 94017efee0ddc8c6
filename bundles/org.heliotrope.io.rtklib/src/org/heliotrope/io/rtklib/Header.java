package org.heliotrope.io.rtklib;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.spelling.Names;
import org.heliotrope.io.support.GeocentricNet;

/** What the lines that begin with a percent sign say about one run. */
final class Header {
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]+");
    private static final Pattern ANTENNA = Pattern.compile("\\(\\s*+\\S++\\s++\\S++\\s++(-?\\d++\\.\\d++)\\s*+\\)");
    /** Orbits and clocks, which may stand between the observation files. */
    private static final Pattern NAVIGATION = Pattern.compile(
            "(?i).*(\\.(\\d\\d[nghlpqcfi]|[ghlqci]?nav|sp3|eph|clk|sbs|ems|ionex|inx|bia)|_[a-z]n\\.rnx)(\\.(gz|z))?");
    /** The names of RINEX 2 and 3 begin with the four characters of the station. */
    private static final Pattern RINEX =
            Pattern.compile("(?i)(\\w{4})(\\d{3}[0a-x](\\d\\d)?\\.\\d\\d[od]|\\d\\d[a-z]{3}_[rsu]_\\d{11}_).*");

    Optional<Form> form = Optional.empty();
    /** The number of fields in a row. */
    int fields;

    boolean isKinematic;
    boolean isEllipsoidal = true;
    String start = "";
    /** The antenna heights that RTKLIB has taken off, or zero. */
    double roverHeight;

    double baseHeight;

    private final List<String> observationFiles = new ArrayList<>();
    private String base = "";

    static List<String> split(String text) {
        return List.of(SEPARATORS.split(text.strip()));
    }

    /** @param line without its percent sign */
    void read(String line) {
        String[] parts = line.split(":", 2);
        String value = parts.length < 2 ? "" : parts[1].strip();
        switch (parts[0].strip().replaceAll("\\s+", " ").toLowerCase(Locale.ROOT)) {
            case "inp file" -> addFile(value.substring(Math.max(value.lastIndexOf('/'), value.lastIndexOf('\\')) + 1));
            case "ref pos" -> base = value;
            case "pos mode" -> isKinematic = !value.toLowerCase(Locale.ROOT).matches("static|fixed");
            case "obs start" -> start = value.replaceFirst("\\(.*", "").strip();
            case "antenna1" -> roverHeight = antennaHeight(value);
            case "antenna2" -> baseHeight = antennaHeight(value);
            default -> readLegendOrHeads(line);
        }
    }

    /** Nothing unless it is a place on the earth. */
    Optional<Vector3D> base() {
        try {
            return form.map(known -> known.base(split(base))).filter(GeocentricNet::isOnEarth);
        } catch (NumberFormatException garbled) {
            return Optional.empty();
        }
    }

    String roverName() {
        return station(0);
    }

    String baseName() {
        return station(1);
    }

    /** Whether both files are named as the standard says, and so surely after their stations. */
    boolean hasStandardNames() {
        return observationFiles.size() == 2 && observationFiles.stream().allMatch(RINEX.asMatchPredicate());
    }

    private String station(int index) {
        if (index >= observationFiles.size()) {
            return "";
        }
        Matcher standard = RINEX.matcher(observationFiles.get(index));
        if (standard.matches()) {
            return standard.group(1).toUpperCase(Locale.ROOT);
        }
        return Names.clean(observationFiles.get(index).replaceFirst("(?i)\\.[^.]*(\\.(gz|z))?$", ""));
    }

    private void addFile(String name) {
        if (!NAVIGATION.matcher(name).matches()) {
            observationFiles.add(name);
        }
    }

    private void readLegendOrHeads(String line) {
        if (line.contains("lat/lon/height=")) {
            isEllipsoidal = line.contains("WGS84/ellipsoidal");
        }
        Optional<Form> named = Form.namedIn(line);
        if (named.isPresent()) {
            form = named;
            // The time has one head and two fields, and a position three heads.
            fields = split(line).size() + 1 + named.get().width - 3;
        }
    }

    private static double antennaHeight(String value) {
        Matcher offsets = ANTENNA.matcher(value);
        return offsets.find() ? Double.parseDouble(offsets.group(1)) : 0;
    }
}
