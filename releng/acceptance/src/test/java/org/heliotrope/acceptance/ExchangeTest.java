package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Imports and exports through the command line. */
class ExchangeTest {
    private static final String GSI = Run.example("import/depot.gsi");
    private static final String CONTROL = Run.example("import/depot-control.csv");

    @TempDir
    Path folder;

    private void succeed(String... arguments) throws IOException, InterruptedException {
        Run run = Run.in(folder, arguments);
        assertEquals(0, run.status(), run.err());
    }

    /** The sample was made from these coordinates, with 30 mm added to one distance. */
    @Test
    void aFieldFileAndATableMergeInEitherOrder() throws Exception {
        for (List<String> files : List.of(List.of(GSI, CONTROL), List.of(CONTROL, GSI))) {
            succeed(
                    "convert",
                    files.get(0),
                    files.get(1),
                    "--option",
                    "blunders=snoop",
                    "--option",
                    "depot.gsi:distance-sigma=2mm",
                    "-o",
                    "r.json");
            JsonNode result = Run.json(folder.resolve("r.json"));
            assertEquals(0, result.get("datumDefect").asInt());
            assertArrayEquals(
                    new double[] {5281.2, 2291.7, 106.9},
                    Stream.of("x", "y", "z")
                            .mapToDouble(axis -> result.at("/points/B2/" + axis).asDouble())
                            .toArray(),
                    0.002);
            assertEquals(
                    List.of("slope-distance S2 S3"),
                    result.get("observations")
                            .valueStream()
                            .filter(each -> each.get("flagged").asBoolean())
                            .map(each -> each.get("type").asText() + " "
                                    + each.get("from").asText() + " "
                                    + each.get("to").asText())
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bridge-site.hnet", "town-levelling.hnet", "free-station.gkf", "import/mill-traverse.dat"})
    void gamaAndCsvGiveTheSameAdjustmentBack(String example) throws Exception {
        succeed("adjust", Run.example(example), "-o", "first.json", "-o", "net.gkf", "-o", "points.csv");
        succeed(
                "adjust",
                Run.example(example),
                "--option",
                "table=observations",
                "--option",
                "separator=semicolon",
                "-o",
                "observations.csv");
        succeed("convert", "points.csv", "observations.csv", "--option", "earth=flat", "-o", "tables.json");
        JsonNode first = Run.json(folder.resolve("first.json"));
        for (JsonNode again : List.of(Run.solved(folder, "net.gkf"), Run.json(folder.resolve("tables.json")))) {
            assertEquals(first.get("degreesOfFreedom"), again.get("degreesOfFreedom"));
            assertEquals(
                    first.get("sigma0Ratio").asDouble(),
                    again.get("sigma0Ratio").asDouble(),
                    1e-3);
            first.get("points")
                    .properties()
                    .forEach(point -> Stream.of("x", "y", "z")
                            .forEach(axis -> assertEquals(
                                    point.getValue().path(axis).asDouble(),
                                    again.get("points")
                                            .get(point.getKey())
                                            .path(axis)
                                            .asDouble(),
                                    1e-5)));
        }
    }

    /** A free line of three levelled points with σ = 1 mm has the pseudo-inverse of its Laplacian as covariance. */
    @Test
    void theCovarianceOfPointsThatNothingJoinsIsInTheNetsDatum() throws Exception {
        Files.writeString(folder.resolve("line.csv"), "from,to,dh,sigma [mm]\nA,B,1,1\nB,C,1,1\n");
        succeed("adjust", "line.csv", "--option", "covariance=A;C", "-o", "q.cov");
        List<String> lines = Files.readAllLines(folder.resolve("q.cov"));
        assertEquals("covariance [m2],A z,C z", lines.get(0));
        assertArrayEquals(
                new double[] {5e-6 / 9, -4e-6 / 9},
                Stream.of(lines.get(1).split(","))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                1e-15);
    }

    /** The Ordnance Survey's worked example at Caister has these coordinates on both datums. */
    @Test
    void namesStayTextAndGeoJsonIsOnWgs84() throws Exception {
        String point = "<point name='=1+1%%d&#10;0\\é' x='313177.270' y='651409.903' roleX='fixed' roleY='fixed'/>";
        Files.writeString(
                folder.resolve("a.hnet"),
                Nets.hnet(
                        "network",
                        "",
                        point
                                + "\nnew P 313277 651410\n<setup><distance from='P' to='=1+1%%d&#10;0\\é' value='100'/><azimuth from='P' to='=1+1%%d&#10;0\\é' value='180deg'/></setup>"));
        succeed("adjust", "a.hnet", "--option", "system=EPSG:27700", "-o", "a.csv", "-o", "a.dxf", "-o", "a.geojson");
        assertTrue(Files.readString(folder.resolve("a.csv")).contains("\"'=1+1%%d\n0\\é\",313177.27000,651409.90300"));
        List<String> dxf = Files.readAllLines(folder.resolve("a.dxf"));
        assertTrue(IntStream.range(0, dxf.size() / 2)
                .allMatch(pair -> dxf.get(2 * pair).matches("\\d+")));
        assertTrue(dxf.containsAll(
                List.of("=1+1%%%%%%d 0\\U+005C\\U+00E9", "CONTROL_POINTS", "ELLIPSES", "POLYLINE", "EOF")));
        assertEquals(
                List.of("10", "651409.90300", "20", "313177.27000"),
                dxf.subList(dxf.indexOf("POINT") + 3, dxf.indexOf("POINT") + 7));
        JsonNode place = Run.json(folder.resolve("a.geojson")).at("/features/0/geometry/coordinates");
        assertEquals(1 + 42 / 60.0 + 57.8663 / 3600, place.get(0).asDouble(), 7e-5);
        assertEquals(52 + 39 / 60.0 + 28.8282 / 3600, place.get(1).asDouble(), 5e-5);
    }

    @Test
    void geoJsonNeedsASystem() throws Exception {
        Run run = Run.in(folder, "convert", CONTROL, "-o", "a.geojson");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("system=EPSG"), run.err());
    }
}
