package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every recomputed figure of the classical examples, from the JSON of the product. */
class ClassicsTest {
    private static final double TOISE = 864 / 443.296;
    private static final double FOOT = 139.13 / 443.296;
    private static final Map<String, Double> METRES =
            Map.of("toise", TOISE, "prussian_ft", FOOT, "prussian_mile", 24_000 * FOOT, "km", 1000.0);
    private static final List<String> EXAMPLES = List.of(
            "hammer-intersection",
            "hammer-resection",
            "instrument-tests",
            "marienthurm-fieldbook",
            "brosowken-station",
            "trunz-fixed-angle",
            "sight-line",
            "trig-heights",
            "heights-without-k",
            "prey-meridian-arc");
    private static final Map<String, JsonNode> RESULTS = new HashMap<>();

    @TempDir
    static Path scratch;

    /** Finds the product's figure for a row, given its name and what stands in its brackets. */
    private interface Lookup {
        double find(String name, String key);
    }

    @BeforeAll
    static void adjustAll() throws Exception {
        Map<String, String> files = new LinkedHashMap<>();
        for (String name : EXAMPLES) {
            files.put(name, Nets.example(name));
        }
        Stream.of(Nets.resource("classics/more-cases.txt").split("(?m)^== "))
                .skip(1)
                .map(each -> each.split("\n", 2))
                .forEach(each -> {
                    String[] head = (each[0] + " ").split(" ", 3);
                    files.put(head[0], Nets.hnet(head[1], head[2], each[1]));
                });
        Iterator<JsonNode> results =
                Nets.adjust(scratch, List.copyOf(files.values())).iterator();
        files.keySet().forEach(name -> RESULTS.put(name, results.next()));
    }

    /** The metres in a unit, from how a report writes a height difference of 100 km. */
    private static double unitInReport(String unit) {
        try {
            Files.writeString(
                    scratch.resolve("unit.hnet"),
                    Nets.hnet(
                            "heights",
                            "",
                            "<settings solver='heights' lengthUnit='" + unit
                                    + "'/>\nfixz A 0\nnewz B\n<setup><heightDifference from='A' to='B' value='100000' sigma='1'/></setup>"));
            return 1e5
                    / Double.parseDouble(
                            Run.in(scratch, "adjust", "unit.hnet").out().replaceAll("(?s).*\nB +(\\S+).*", "$1"));
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static double value(String example, String name) {
        return RESULTS.get(example).path("values").path(name).asDouble(Double.NaN);
    }

    private static double at(String example, String pointer) {
        return RESULTS.get(example).at(pointer).asDouble(Double.NaN);
    }

    private static void assertEveryRow(String table, Lookup lookup) throws IOException {
        assertAll(Nets.resource("classics/" + table + ".csv")
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .filter(row -> !row[1].equals("text"))
                .map(row -> () -> {
                    String[] parts = (row[0] + "[ ").split("[\\[\\]]");
                    double found = lookup.find(parts[0], parts[1]);
                    if (row[1].equals("dms")) {
                        String[] angle = row[2].replaceFirst("^-", "").split("-");
                        double seconds = (row[2].startsWith("-") ? -1 : 1)
                                * (3600 * Double.parseDouble(angle[0])
                                        + 60 * Double.parseDouble(angle[1])
                                        + Double.parseDouble(angle[2]));
                        assertEquals(
                                0,
                                Math.IEEEremainder(3600 * found - seconds, 360 * 3600),
                                Double.parseDouble(row[3]),
                                row[0]);
                    } else {
                        assertEquals(
                                Double.parseDouble(row[2]),
                                found / METRES.getOrDefault(row[1], perMetre(row[1])),
                                Double.parseDouble(row[3]),
                                row[0]);
                    }
                }));
    }

    @ParameterizedTest
    @CsvSource({"hammer-intersection,P", "hammer-resection,W"})
    void hammer(String example, String point) throws IOException {
        assertEveryRow(example, (name, key) -> {
            String line = "[" + point + ":" + (key.matches("[A-Z]") ? "MEWRZ".indexOf(key) + 1 : key) + "]";
            double bearing = value(example, "bearing[" + point + ":" + key + "]") + (point.equals("P") ? 180 : 0);
            return switch (name) {
                case "x", "y" -> at(example, "/points/" + point + "/" + name);
                case "sigma_x", "sigma_y" -> at(example, "/points/" + point + "/" + name.replace("igma_", ""));
                case "ellipse_a", "ellipse_b", "ellipse_bearing" ->
                    at(
                            example,
                            "/points/" + point + "/" + name.replace('_', '/').replace("bearing", "azimuth"));
                case "correction_x", "correction_y" ->
                    at(example, "/points/W/" + name.charAt(11)) - (name.endsWith("x") ? 30813.8 : 12421.6);
                case "redundancy" -> at(example, "/degreesOfFreedom");
                case "residual", "residual_squared" ->
                    Math.pow(
                            3600 * at(example, "/observations/" + (Integer.parseInt(key) - 1) + "/residual"),
                            name.equals("residual") ? 1 : 2);
                case "provisional_bearing" -> bearing;
                case "observed_bearing" -> bearing - value(example, "misclosure" + line) / 3600;
                case "distance" -> value(example, "distance[" + point + ":" + key + "]");
                default ->
                    value(
                            example,
                            name.replace("tangent", "line")
                                            .replace("_10s", "")
                                            .replaceAll(".*_coefficient_x", "by_north")
                                            .replaceAll(".*_coefficient_y", "by_east")
                                            .replace("picked_point", "trial")
                                            .replace("_xx", "_nn")
                                            .replace("_xy", "_ne")
                                            .replace("_yy", "_ee")
                                            .replace("_xl", "_nl")
                                            .replace("_yl", "_el")
                                    + (key.isBlank() ? "[" + point + "]" : line));
            };
        });
    }

    @Test
    void setsAgainstRepetition() throws IOException {
        assertEveryRow(
                "repetition-precision",
                (name, key) -> value(
                        "instrument-tests",
                        key.isBlank() ? name.replaceAll("(_sigma).*", "$1[verniers]") : name + "[" + key + "]"));
    }

    @Test
    void micrometerRun() throws IOException {
        assertEveryRow(
                "micrometer-run",
                (name, key) -> key.startsWith("I")
                        ? value("instrument-tests", name + "[Theodolite:" + key.length() + "]")
                        : value("single-run", name + "[Any:1]"));
    }

    @Test
    void levelVial() throws IOException {
        assertEveryRow(
                "level-vial",
                (name, key) ->
                        value("instrument-tests", name + "[Theodolite" + (key.isBlank() ? "" : ":" + key) + "]"));
    }

    @Test
    void fieldBook() throws IOException {
        assertEveryRow(
                "marienthurm-fieldbook",
                (name, key) -> value(
                        "marienthurm-fieldbook",
                        Map.of(
                                                "reduction_I",
                                                "reduction1",
                                                "reduction_II",
                                                "reduction2",
                                                "direction",
                                                "set_direction",
                                                "direction_mean",
                                                "direction")
                                        .getOrDefault(name, name)
                                + "[Marienthurm:" + key + "]"));
    }

    @Test
    void incompleteSets() throws IOException {
        Map<Character, String> letters = Map.of('b', "Trunz", 'c', "Talpitten");
        assertEveryRow("brosowken-station", (name, key) -> switch (name) {
            case "directions" -> at("brosowken-station", "/observationCount");
            case "elimination" ->
                value(
                        "brosowken-station",
                        name + key.charAt(3) + (key.charAt(1) == 'n' ? "_rhs" : "") + "[Brosowken:"
                                + letters.get(key.charAt(0))
                                + (key.charAt(1) == 'n' ? "" : ":" + letters.get(key.charAt(1))) + "]");
            default ->
                value(
                        "brosowken-station",
                        name.replace("rhs", "normal_rhs") + "[Brosowken" + (key.isBlank() ? "" : ":" + key) + "]");
        });
    }

    @Test
    void fixedAngle() throws IOException {
        assertEveryRow(
                "trunz-fixed-angle",
                (name, key) -> value(
                        "trunz-fixed-angle",
                        name.replace("_normal", "").replace("_of_angle", "") + "[Trunz" + targetsOf(name, key) + "]"));
    }

    @Test
    void lineOfSight() throws IOException {
        double horizon = value("sight-line", "horizon_distance[one_toise]");
        assertEveryRow("sight-line", (name, key) -> switch (name) {
            case "radius" -> horizon * horizon * (1 - 0.1306) / (2 * TOISE);
            case "toise", "prussian_foot", "prussian_mile" -> unitInReport(name.replace('_', '-'));
            case "horizon_constant" -> horizon / TOISE;
            case "miles_squared_per_toise" -> Math.pow(horizon / (24_000 * FOOT), 2);
            case "height_from_dip", "distance_from_dip" ->
                value("sight-line", "horizon_" + name.replace("_from_dip", "[dip]"));
            default -> value("sight-line", name + "[" + key + "]");
        });
    }

    @Test
    void trigonometricHeights() throws IOException {
        List<String> lines = List.of("A:B", "A:C", "B:C", "B:D", "C:D", "C:E", "A:E", "C:F", "D:F", "E:F");
        assertEveryRow("trig-heights", (name, key) -> {
            String problem = name.startsWith("problem_3") ? "heights-without-k" : name.replaceAll("_[a-z]+$", "");
            return switch (name.replaceAll("problem_\\d", "problem")) {
                case "conditions" -> at("trig-heights", "/degreesOfFreedom");
                case "m0", "misclosure" -> value("trig-heights", key.isBlank() ? name : name + "[" + key + "]");
                case "height", "sigma_height" ->
                    at("trig-heights", "/points/" + key + (name.equals("height") ? "/z" : "/sz"));
                case "problem_height" -> at(problem, "/points/" + key + "/z");
                case "problem_k" -> value(problem, key.isBlank() ? "k" : "k[" + key + "]");
                case "radius" -> value("radii", "radius[A:" + key + "]");
                case "barometric_correction" ->
                    value(
                            "barometer",
                            "height_correction[" + List.of("A:B", "B:C", "C:A").get(Integer.parseInt(key) - 1) + "]");
                default ->
                    name.startsWith("pairs_")
                            ? value("pairs", name.substring(6) + "[A:B]")
                            : value("trig-heights", name + "[" + lines.get(Integer.parseInt(key) - 1) + "]");
            };
        });
    }

    @Test
    void astronomicalLevelling() throws IOException {
        assertEveryRow(
                "prey-meridian-arc",
                (name, key) -> value("prey-meridian-arc", key.isBlank() ? name : name + "[" + key + "]"));
        assertAll(Nets.resource("classics/prey-meridian-arc.csv")
                .lines()
                .map(line -> line.split(","))
                .filter(row -> row[1].equals("text"))
                .map(row -> () -> assertEquals(
                        row[2],
                        RESULTS.get("prey-meridian-arc").at("/values/" + row[0]).asText())));
    }

    private static double perMetre(String unit) {
        if (unit.endsWith("/dm")) {
            return 10;
        }
        return unit.endsWith("/dm2") ? 100 : 1;
    }

    private static String targetsOf(String name, String key) {
        if (!key.isBlank()) {
            return ":" + key;
        }
        return name.startsWith("sum") ? "" : ":Galtgarben:Wildenhof";
    }

    @Test
    void aBaseThatIsMeasuredBothWaysCountsWithItsMean(@TempDir Path scratch) throws Exception {
        String there = "<distance from=\"Kleinmünchen\" to=\"Kleinmünchen West\" value=\"3163.4458\"";
        String back =
                "<distance from='Kleinmünchen West' to='Kleinmünchen' value='3163.4658' surface='ellipsoid' sigma='0.01'/>";
        JsonNode result = new Samples(scratch)
                .solved("both.hnet", Nets.example("prey-meridian-arc").replace(there, back + there));
        assertEquals(
                Math.log10(3163.4558),
                result.get("values")
                        .get("log_side[1:Kleinmünchen:Kleinmünchen West]")
                        .asDouble(),
                1e-10);
    }
}
