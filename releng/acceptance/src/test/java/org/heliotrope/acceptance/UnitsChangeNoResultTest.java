package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One noisy net, written in random units and with random separators, always adjusts to the same result. */
class UnitsChangeNoResultTest {
    private static final int POINTS = 4;
    private static final double SECOND = Math.PI / 648_000;

    private record Unit(String inTable, String inStarNet, double size) {}

    private record Sight(int from, int to, double direction, double distance) {}

    private static final List<Unit> LENGTHS = List.of(
            new Unit("m", "Meters", 1),
            new Unit("US ft", "FeetUS", 1200.0 / 3937),
            new Unit("ift", "FeetInt", 0.3048),
            new Unit("cm", "Centimeters", 0.01),
            new Unit("km", "Kilometers", 1000));
    private static final List<Unit> ANGLES =
            List.of(new Unit("gon", "GONS", Math.PI / 200), new Unit("dms", "DMS", SECOND));

    @TempDir
    Path folder;

    private final Random random = new Random(15);
    private final double[][] places = new double[POINTS][];
    private final List<Sight> sights = new ArrayList<>();

    @Test
    void inTablesAndInStarNet() throws Exception {
        for (int net = 0; net < 3; net++) {
            survey();
            JsonNode first = new Samples(folder).solved("net.csv", table(), "centring=0mm");
            for (int spelling = 0; spelling < 5; spelling++) {
                assertAgrees(first, "net.csv", table(), "centring=0mm");
                assertAgrees(first, "net.dat", starNet(), "centring=0mm");
            }
        }
    }

    private void assertAgrees(JsonNode first, String name, String text, String... options) throws Exception {
        JsonNode result = new Samples(folder).solved(name, text, options);
        assertEquals(
                first.get("sumOfSquares").asDouble(), result.get("sumOfSquares").asDouble(), 1e-4, text);
        for (int point = 2; point < POINTS; point++) {
            for (String key : List.of("x", "y", "sx", "sy")) {
                String path = "/points/P" + point + "/" + key;
                assertEquals(first.at(path).asDouble(), result.at(path).asDouble(), 1e-6, path + "\n" + text);
            }
            assertEquals(places[point][0], result.at("/points/P" + point + "/x").asDouble(), 0.05, text);
        }
    }

    /** Far from the origin, where the wrong foot shows. */
    private void survey() {
        sights.clear();
        for (int point = 0; point < POINTS; point++) {
            places[point] = new double[] {
                600_000 + 500 * (point / 2) + 200 * random.nextDouble(),
                1_900_000 + 500 * (point % 2) + 200 * random.nextDouble()
            };
        }
        for (int from = 0; from < POINTS; from++) {
            for (int to = 0; to < POINTS; to++) {
                double north = places[to][0] - places[from][0];
                double east = places[to][1] - places[from][1];
                double direction =
                        (Math.atan2(east, north) + 7 + from + 2 * SECOND * random.nextGaussian()) % (2 * Math.PI);
                if (to != from) {
                    sights.add(new Sight(from, to, direction, Math.hypot(north, east) + 0.002 * random.nextGaussian()));
                }
            }
        }
    }

    private String table() {
        Unit ofPoints = any(LENGTHS);
        Unit ofDistances = any(LENGTHS);
        Unit angle = any(ANGLES);
        StringBuilder text = new StringBuilder("name|north [%1$s]|east [%1$s]|role\n".formatted(ofPoints.inTable));
        for (int point = 0; point < 2; point++) {
            text.append("P%d|%s|%s|fixed\n"
                    .formatted(point, length(places[point][0], ofPoints), length(places[point][1], ofPoints)));
        }
        text.append("from|to|direction [%s]|distance [%s]\n".formatted(angle.inTable, ofDistances.inTable));
        for (Sight sight : sights) {
            text.append("P%d|P%d|%s|%s\n"
                    .formatted(
                            sight.from, sight.to, angle(sight.direction, angle), length(sight.distance, ofDistances)));
        }
        String separator = any(List.of(",", ";", "\t", "|", " "));
        String decimalSign = separator.equals(",") ? "." : any(List.of(".", ","));
        return text.toString().replace("|", separator).replace(".", decimalSign);
    }

    private String starNet() {
        Unit length = any(LENGTHS);
        StringBuilder text = new StringBuilder(".2D\n.ORDER NE AtFromTo\n.UNITS " + length.inStarNet + "\n");
        for (int point = 0; point < 2; point++) {
            text.append("C P%d %s %s ! !\n"
                    .formatted(point, length(places[point][0], length), length(places[point][1], length)));
        }
        for (int from = 0; from < POINTS; from++) {
            length = any(LENGTHS);
            Unit angle = any(ANGLES);
            String joint = any(List.of("-", ":", "_"));
            text.append(".UNITS %s %s\n.SEP %s\nDB P%d\n".formatted(length.inStarNet, angle.inStarNet, joint, from));
            for (Sight sight : sights.subList(from * (POINTS - 1), (from + 1) * (POINTS - 1))) {
                String station = any(List.of("P" + from + joint, ""));
                text.append("DN P%1$d %2$s\nD %3$sP%1$d %4$s\n"
                        .formatted(sight.to, angle(sight.direction, angle), station, length(sight.distance, length)));
            }
            text.append("DE\n");
        }
        return text.toString().replace(" ", any(List.of(" ", "\t", "   ")));
    }

    private static String length(double metres, Unit unit) {
        return String.format(Locale.ROOT, "%.12f", metres / unit.size);
    }

    private static String angle(double radians, Unit unit) {
        double value = radians / unit.size;
        if (unit.size != SECOND) {
            return String.format(Locale.ROOT, "%.11f", value);
        }
        return String.format(Locale.ROOT, "%d-%02d-%010.7f", (int) value / 3600, (int) value / 60 % 60, value % 60);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
