package org.heliotrope.io.starnet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.geodesy.Sexagesimal;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.ZenithAngle;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;

/** How the lines that follow are to be read: as the project says, and as inline options change it. */
final class Conventions {
    static final Option UNITS = Option.choice(
            "units",
            "Unit of length",
            "In place of the project's; without a project, metres.",
            "auto",
            "meters",
            "feetus",
            "feetint");
    static final Option ORDER = Option.choice(
            "order",
            "Coordinate order",
            "In place of the project's; without a project, north first.",
            "auto",
            "ne",
            "en");
    static final Option DIMENSION = Option.choice(
            "dimension",
            "Adjustment",
            "In place of the project's; without a project, as the lines suggest.",
            "auto",
            "2d",
            "3d",
            "lev");
    private static final Pattern BEARING = Pattern.compile("(?i)([NS])(.+)([EW])");
    private static final Map<String, Double> METRES = Map.of(
            "METERS",
            1.0,
            "METRES",
            1.0,
            "FEETUS",
            LengthUnit.US_SURVEY_FOOT.metres(),
            "FEETINT",
            LengthUnit.FOOT.metres(),
            "KILOMETERS",
            1e3,
            "CENTIMETERS",
            1e-2,
            "MILLIMETERS",
            1e-3);

    final ProjectFile project;
    /** 2D, 3D or LEV; or empty, if each line counts as it is written. */
    final String adjustment;
    /** The first position settles the net's axes. */
    boolean hasPositions;

    boolean spatial;
    boolean eastFirst;
    boolean stationInMiddle;
    boolean differences;
    boolean westPositive;
    boolean ellipsoidal;
    boolean bearings;
    boolean correlations;
    double[] vectorFactors = {};
    String instrument = "";
    String separator = "";
    private final Assembly assembly;
    private final double projectMetres;
    private final boolean projectGons;
    private final boolean projectSpatial;
    private final boolean projectEastFirst;
    /** The state at the start of each file that is being read, the innermost first. */
    private final Deque<List<Object>> entered = new ArrayDeque<>();

    private double metres;
    private double multiplier;
    private boolean gons;

    /** @param looksSpatial whether the first lines have vertical data */
    Conventions(ProjectFile project, Options options, Assembly assembly, boolean looksSpatial) throws InputException {
        this.project = project;
        this.assembly = assembly;
        BiFunction<Option, String, String> setting =
                (option, key) -> (options.text(option).equals("auto") ? project.text(key) : options.text(option))
                        .toUpperCase(Locale.ROOT);
        String unit = setting.apply(UNITS, "linear_units");
        if (!unit.isEmpty() && !METRES.containsKey(unit)) {
            throw Assembly.question(
                    project.origin("linear_units"),
                    "The unit " + unit + " is not known. Name it, as in --option units=feetus.");
        }
        projectMetres = METRES.getOrDefault(unit, 1.0);
        projectGons =
                project.text("angle_output_units").toUpperCase(Locale.ROOT).startsWith("G");
        adjustment = setting.apply(DIMENSION, "adjustment_type");
        projectSpatial = adjustment.isEmpty() ? looksSpatial : !adjustment.equals("2D");
        projectEastFirst = setting.apply(ORDER, "coordinate_order").equals("EN");
        reset();
        entered.push(state());
    }

    private void reset() throws InputException {
        spatial = projectSpatial;
        eastFirst = projectEastFirst;
        ellipsoidal = false;
        bearings = false;
        correlations = false;
        instrument = ProjectFile.OWN_INSTRUMENT;
        separator = "-";
        multiplier = 1;
        setFactors(1, 1);
        stationInMiddle =
                project.text("angle_station_order").toUpperCase(Locale.ROOT).startsWith("F");
        differences = project.text("3d_input_mode").toUpperCase(Locale.ROOT).matches("[HD].*");
        westPositive = project.number("longitude_convention", 0) == 0;
        if (project.number("gps_factor", 0) != 0) {
            setFactors(
                    project.number("gps_factor_horiz", 1),
                    project.number(
                            project.number("gps_factor_alt_vert", 0) == 0 ? "gps_factor_horiz" : "gps_factor_vert", 1));
        }
        setUnits(projectMetres, projectGons);
    }

    private List<Object> state() {
        return List.of(
                spatial,
                eastFirst,
                stationInMiddle,
                differences,
                westPositive,
                ellipsoidal,
                bearings,
                correlations,
                Arrays.toString(vectorFactors),
                instrument,
                separator,
                metres,
                multiplier,
                gons);
    }

    /** Always in metres, unlike the project's other lengths. */
    double geoidHeight() throws InputException {
        return project.number("geoid_height", 0);
    }

    double metres() {
        return metres * multiplier;
    }

    double smallAngle() {
        return gons ? Angles.GON / 1000 : Angles.ARC_SECOND;
    }

    void describe(Instrument described) throws InputException {
        project.describe(described, projectMetres, projectGons ? Angles.GON / 1000 : Angles.ARC_SECOND);
    }

    double projectLength(String key, double otherwise) throws InputException {
        return project.number(instrument, key, otherwise / projectMetres) * projectMetres;
    }

    /** The names in a field, the station first. */
    List<String> names(DataLine line, int count) throws InputException {
        List<String> names = new ArrayList<>(List.of(line.field(0).split(Pattern.quote(separator), -1)));
        if (names.size() != count || names.contains("")) {
            throw line.error("This " + line.code() + " line needs " + count + " names joined by \"" + separator
                    + "\", not \"" + line.field(0) + "\".");
        }
        if (count == 3 && stationInMiddle) {
            Collections.swap(names, 0, 1);
        }
        return names;
    }

    static boolean isBearing(String text) {
        return text.matches("(?i)[NS]\\d[-\\d.]*[EW]|\\d+-\\d+-[\\d.]+");
    }

    double angle(DataLine line, String text) throws InputException {
        Matcher bearing = BEARING.matcher(text);
        if (bearing.matches()) {
            double fromMeridian =
                    (bearing.group(3).equalsIgnoreCase("E") ? 1 : -1) * plainAngle(line, bearing.group(2));
            return Angles.positive(bearing.group(1).equalsIgnoreCase("N") ? fromMeridian : Math.PI - fromMeridian);
        }
        return plainAngle(line, text);
    }

    /** Carries out an inline option, or warns that it is not known. */
    void apply(DataLine line) throws InputException {
        List<String> words = line.fields().stream()
                .map(word -> word.toUpperCase(Locale.ROOT))
                .toList();
        if (line.code().startsWith(". ")) {
            crossFiles(line);
        } else if (line.code().matches("\\.[23]D")) {
            spatial = line.code().equals(".3D");
        } else if (line.isOption("UNITS", 1)) {
            units(line, words);
        } else if (line.isOption("ORDER", 1)) {
            order(line, words);
        } else if (line.isOption("DELTA", 2)) {
            differences = isOn(line, words);
        } else if (line.isOption("SEPARATOR", 2)) {
            separator = line.fields().isEmpty() ? "-" : line.field(0);
        } else if (line.isOption("MULTIPLIER", 2)) {
            multiplier = words.isEmpty() ? 1 : positive(line, line.field(0));
        } else if (line.isOption("INSTRUMENT", 3)) {
            instrument = words.isEmpty() ? ProjectFile.OWN_INSTRUMENT : words.get(0);
        } else if (!applyGeodetic(line, words) && !line.code().matches("\\.(REL|PTOL|ELL).*")) {
            assembly.report(
                    StarNetImporter.MESSAGES.warning(
                            "option-unknown",
                            line.code() + (words.isEmpty() ? "" : " " + String.join(" ", line.fields())),
                            line.origin().line()),
                    line.origin());
        }
    }

    /** The manual does not say how far an option reaches, so the user is told wherever that could matter. */
    private void crossFiles(DataLine marker) throws InputException {
        if (marker.code().equals(DataLine.INCLUDE_BEGINS)) {
            entered.push(state());
        } else if (marker.code().equals(DataLine.INCLUDE_ENDS)) {
            if (!entered.pop().equals(state())) {
                assembly.report(
                        StarNetImporter.MESSAGES.warning(
                                "options-carried", marker.origin().line()),
                        marker.origin());
            }
        } else if (!entered.getFirst().equals(state())) {
            reset();
            assembly.report(
                    StarNetImporter.MESSAGES.warning(
                            "options-reset", marker.origin().file()),
                    marker.origin());
        }
    }

    private boolean applyGeodetic(DataLine line, List<String> words) throws InputException {
        if (line.isOption("REFRACTION", 3)) {
            double k = words.isEmpty()
                    ? project.number("index_of_refraction", StarNetImporter.REFRACTION)
                    : line.number(line.field(0));
            if (assembly.observations().anyMatch(ZenithAngle.class::isInstance)
                    && 2 * k != assembly.network.getSettings().getRefraction()) {
                return false;
            }
            assembly.network.getSettings().setRefraction(2 * k);
        } else if (line.isOption("LONGITUDE", 2)) {
            westPositive = keyword(line, line.field(0), "POSITIVEWEST", "NEGATIVEWEST") == 0;
        } else if (line.isOption("ELEVATION", 3)) {
            ellipsoidal = keyword(line, line.field(0), "ORTHOMETRIC", "ELLIPSOIDAL") == 1;
        } else if (line.isOption("MAPMODE", 2)) {
            bearings = isOn(line, words);
            return words.size() < 2;
        } else if (line.isOption("DATA", 2)) {
            assembly.report(StarNetImporter.MESSAGES.info("data-off"), line.origin());
        } else {
            return line.isOption("GPS", 1) && !words.isEmpty() && vectors(line, words);
        }
        return true;
    }

    private boolean vectors(DataLine line, List<String> words) throws InputException {
        if ("WEIGHT".startsWith(words.get(0))) {
            correlations = keyword(line, line.field(1), "COVARIANCE", "STDERRCORR") == 1;
        } else if ("FACTOR".startsWith(words.get(0))) {
            double horizontal = words.size() < 2 || words.get(1).equals("OFF") ? 1 : positive(line, words.get(1));
            setFactors(horizontal, words.size() > 2 ? positive(line, line.field(3)) : horizontal);
        } else {
            return false;
        }
        return true;
    }

    private void setFactors(double horizontal, double vertical) {
        vectorFactors = new double[] {horizontal, horizontal, vertical};
    }

    private void units(DataLine line, List<String> words) throws InputException {
        if (words.isEmpty()) {
            setUnits(projectMetres, projectGons);
        }
        for (String word : words) {
            List<Double> meant = METRES.entrySet().stream()
                    .filter(unit -> unit.getKey().startsWith(word)
                            && (word.length() > 1 || !unit.getKey().startsWith("MI")))
                    .map(Map.Entry::getValue)
                    .distinct()
                    .toList();
            if (meant.size() > 1) {
                throw line.error(word + " could be FeetUS or FeetInt; write which.");
            }
            setUnits(
                    meant.isEmpty() ? metres : meant.get(0),
                    meant.isEmpty() ? keyword(line, word, "DMS", "GONS", "GRADS") > 0 : gons);
        }
    }

    /** The units in force at the first data line are those that the net is shown in. */
    private void setUnits(double length, boolean inGons) {
        metres = length;
        gons = inGons;
        if (assembly.network.getPoints().isEmpty()) {
            assembly.network.getSettings().setAngleUnit(gons ? AngleUnit.GON : AngleUnit.DMS);
            assembly.network
                    .getSettings()
                    .setLengthUnit(Stream.of(LengthUnit.values())
                            .filter(unit -> unit.metres() == length)
                            .findFirst()
                            .orElse(LengthUnit.METRE));
        }
    }

    private void order(DataLine line, List<String> words) throws InputException {
        for (String word : words) {
            int meant = keyword(line, word.replace("-", ""), "NE", "EN", "ATFROMTO", "FROMATTO");
            eastFirst = meant < 2 ? meant == 1 : eastFirst;
            stationInMiddle = meant < 2 ? stationInMiddle : meant == 3;
        }
    }

    private double plainAngle(DataLine line, String text) throws InputException {
        try {
            if (gons && Sexagesimal.parse(text).isEmpty()) {
                return line.number(text) * Angles.GON;
            }
            OptionalDouble packed = Sexagesimal.parsePacked(text);
            if (packed.isPresent() && text.contains(".") && !line.code().startsWith("P")) {
                assembly.report(StarNetImporter.MESSAGES.warning("angle-packed"), line.origin());
            }
            return (packed.isPresent() ? packed : Sexagesimal.parse(text))
                    .orElseThrow(
                            () -> line.error("\"" + text + "\" is not an angle such as 12-34-56.7 or N12-34-56.7E."));
        } catch (NumberFormatException malformed) {
            throw line.error(malformed.getMessage() + ". If the file has gon, put .UNITS GONS before it.");
        }
    }

    private static boolean isOn(DataLine line, List<String> words) throws InputException {
        return words.isEmpty() || keyword(line, words.get(0), "ON", "OFF") == 0;
    }

    private static double positive(DataLine line, String text) throws InputException {
        if (!(line.number(text) > 0)) {
            throw line.error("The factor must be greater than 0.");
        }
        return line.number(text);
    }

    /** The position of the one keyword that a word begins. */
    private static int keyword(DataLine line, String word, String... known) throws InputException {
        return IntStream.range(0, known.length)
                .filter(i -> known[i].startsWith(word.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> line.error(line.code() + " does not take \"" + word + "\". It takes "
                        + String.join(", ", known) + (line.isOption("UNITS", 1) ? ", Meters, FeetUS, FeetInt." : ".")));
    }
}
