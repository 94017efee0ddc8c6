package org.heliotrope.acceptance;

import static org.heliotrope.acceptance.Samples.assertPlace;
import static org.heliotrope.acceptance.Samples.column;
import static org.heliotrope.acceptance.Samples.warnings;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples lie at latitude and longitude 0, where X is up, Y east and Z north, so that all can be worked out by hand. */
class GnssSamplesTest {
    private static final double A = 6_378_137;
    private static final String MATRIX = "(?s)\\+SOLUTION/MATRIX.*COVA\n";

    private Samples samples;
    private String sinex;
    private String pos;

    @BeforeEach
    void load(@TempDir Path folder) throws IOException {
        samples = new Samples(folder);
        sinex = Samples.text("two-sites.snx");
        pos = Samples.text("equator.pos");
    }

    /** The two X have 2 mm each and a correlation of a half, so their difference has 2 mm; the others have √8 mm. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "L COVA;1 1 4E-6;2 2 4E-6;3 3 4E-6;4 4 4E-6;5 1 2E-6 0 0;5 4 0 4E-6 0;6 6 4E-6;7 7 4D-6",
                "U COVA;1 1 4E-6;1 4 0 2E-6;2 2 4E-6;3 3 4E-6;4 4 4E-6;5 5 4E-6;6 6 4E-6;7 7 4E-6",
                "L CORR;1 1 2E-3;2 2 2E-3;3 3 2E-3;4 4 2E-3;5 1 .5;5 5 2E-3;6 6 2E-3;7 7 2E-3",
                "U CORR;1 1 1;1 5 .5;2 2 1;3 3 1;4 4 1;5 5 1;6 6 1;7 7 1",
                "L INFO;1 1 333333.3333;2 2 2.5E5;3 3 2.5E5;4 4 2.5E5;5 1 -166666.6667;5 5 333333.3333;6 6 2.5E5;7 7 2.5E5"
            })
    void everyKindOfMatrixGivesTheSamePrecision(String matrix) throws Exception {
        String block = "+SOLUTION/MATRIX_ESTIMATE " + matrix.replace(";", "\n ") + "\n-SOLUTION/MATRIX_ESTIMATE\n";
        JsonNode result = samples.solved("a.txt", sinex.replaceFirst(MATRIX, block), "solution-as=vectors");
        assertArrayEquals(new double[] {0, 1000, -0.25}, column(result, "value"), 1e-9);
        assertArrayEquals(new double[] {0.002, Math.sqrt(8e-6), Math.sqrt(8e-6)}, column(result, "sigma"), 1e-8);
        assertFalse(warnings(result).contains("matrix-disagrees"));
    }

    @Test
    void positionsBringTheirOwnDatum() throws Exception {
        JsonNode result = samples.solved("a.snx", sinex);
        assertPlace(result, "EAST", A, 1000, -0.25, 1e-6);
        assertEquals(0.002, result.at("/points/EAST/sx").asDouble(), 1e-8);
        assertTrue(result.get("findings").toString().contains("2024-02-29"));
        assertEquals(
                1, samples.solved("a.snx", sinex, "sites=east").get("points").size());
    }

    @Test
    void theFlawsOfASolutionAreNamed() throws Exception {
        assertTrue(warnings(samples.solved("a.snx", sinex.replaceFirst(MATRIX, "")))
                .contains("matrix-missing"));
        assertTrue(warnings(samples.solved("a.snx", sinex.replace(".200000E-02", ".400000E-02")))
                .contains("matrix-disagrees"));
        JsonNode garbled = samples.solved("a.snx", sinex.replace("0.100000000000000E+04", "0.1000#0000000000E+04"));
        assertTrue(warnings(garbled).containsAll(List.of("lines-garbled", "sites-incomplete")));
        assertEquals(1, garbled.get("points").size());
        assertPlace(
                samples.solved("a.snx", sinex.replace("EAST  A    1", "WEST  A 0002")),
                "WEST_A2",
                A,
                1000,
                -0.25,
                1e-6);
        JsonNode held = samples.solved("a.snx", sinex.replaceAll("(WEST  A    1.*) .200000E-02", "$1 0"));
        assertEquals(3, held.get("observationCount").asInt());
        assertTrue(samples.refusal("a.snx", sinex.substring(0, sinex.indexOf("     6     6")))
                .contains("cut off"));
        assertTrue(samples.refusal("a.snx", sinex.replace("     5     1", "     5     l"))
                .contains("a.snx:22"));
    }

    @Test
    void anInformationMatrixPastItsLimitIsRefused() throws Exception {
        StringBuilder block = new StringBuilder("+SOLUTION/MATRIX_ESTIMATE L INFO\n");
        for (int index = 1; index <= 1501; index++) {
            block.append(" %d %d 1\n".formatted(index, index));
        }
        assertTrue(samples.refusal("a.snx", sinex.replaceFirst(MATRIX, block + "-SOLUTION/MATRIX_ESTIMATE\n"))
                .contains("more than 1500"));
    }

    @Test
    void theLastFixedRowIsTheVector() throws Exception {
        JsonNode result = samples.solved("a.txt", pos, "vector-sigma=0mm");
        assertPlace(result, "BASE", A, 0, 0, 1e-6);
        assertPlace(result, "NEW1", A + 5, 300, 400, 1e-6);
        assertArrayEquals(new double[] {0.003, 0.001, 0.002}, column(result, "sigma"), 1e-9);
        assertTrue(warnings(result).contains("antenna-height-missing"));
        Path saved = samples.folder().resolve("a.hnet");
        InProcess.run("convert", samples.write("a.pos", pos).toString(), "-o", saved.toString());
        String band = Files.readString(saved).replaceFirst("(?s).*<covariance[^>]*>(.*)</covariance>.*", "$1");
        assertArrayEquals(
                new double[] {9e-6, 6.4e-7, -1e-6, 1e-6, 2.5e-7, 4e-6},
                Stream.of(band.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                1e-15);
    }

    /** 500 m have 3.25 mm in each direction of the plan and 6.5 mm in height. */
    @Test
    void aHopefulVectorIsWeightedDown() throws Exception {
        for (String text : List.of(pos, pos.replace("0.0010   0.0020   0.0030", "0.0000   0.0000   0.0001"))) {
            double[] sigmas = column(samples.solved("a.pos", text), "sigma");
            assertEquals(
                    6 * 0.00325 * 0.00325,
                    Arrays.stream(sigmas).map(sigma -> sigma * sigma).sum(),
                    1e-9);
        }
    }

    @Test
    void anAntennaHeightCountsOnce() throws Exception {
        JsonNode result = samples.solved("a.pos", pos, "rover-height=2", "base-height=1,5", "rover=P 7", "base=K");
        assertPlace(result, "K", A - 1.5, 0, 0, 1e-6);
        assertPlace(result, "P 7", A + 3, 300 - 2 * 300 / A, 400 - 2 * 400 / A, 1e-5);
        String applied = pos.replace("% pos mode", "% antenna1  : NONE ( 0.0000  0.0000  2.0000)\n% pos mode");
        assertFalse(warnings(samples.solved("a.pos", applied)).contains("antenna-height-missing"));
        assertTrue(
                samples.refusal("a.pos", applied, "--option", "rover-height=2").contains("twice"));
    }

    @Test
    void whatIsNoStaticVectorIsSaid() throws Exception {
        assertTrue(warnings(samples.solved("a.pos", pos.replace("   1   7", "   2   7")))
                .contains("solution-float"));
        assertTrue(samples.refusal("a.pos", pos.replaceAll("   [12]   7", "   5   7"))
                .contains("No row is a fixed"));
        assertTrue(samples.refusal("a.pos", pos.replace("Static", "Kinematic").replace("300.0040", "310.0040"))
                .contains("moved"));
        assertTrue(
                samples.refusal("a.pos", pos.replaceFirst("% ref pos.*\n", "")).contains("ref pos"));
        JsonNode cut = samples.solved("a.pos", pos.substring(0, pos.length() - 40));
        assertTrue(warnings(cut).contains("lines-garbled"));
        assertPlace(cut, "NEW1", A + 5.009, 300.004, 400.003, 1e-6);
        assertEquals(
                3,
                samples.solved(
                                "a.pos",
                                pos + pos.replace("300.0000", "300.0010").replace("400.0000", "400.0010"))
                        .get("degreesOfFreedom")
                        .asInt());
        assertEquals(
                0, samples.solved("a.pos", pos + pos).get("degreesOfFreedom").asInt());
    }

    /** On the equator, 3° from the meridian of UTM zone 31, the scale is 1.00098. */
    @Test
    void vectorsTakeTheGridOfTheirControlInEitherOrder() throws Exception {
        String control = samples.write("control.csv", "name,east,north,height,role\nBASE,166021.443,10,50,fixed\n")
                .toString();
        String vector = samples.write("a.pos", pos).toString();
        Path out = samples.folder().resolve("out.json");
        for (List<String> files : List.of(List.of(control, vector), List.of(vector, control))) {
            Run run = InProcess.run(
                    "convert",
                    files.get(0),
                    files.get(1),
                    "--option",
                    "control.csv:system=EPSG:32631",
                    "-o",
                    out.toString());
            assertEquals(0, run.status(), run.err());
            JsonNode point = Run.json(out).at("/points/NEW1");
            assertEquals(10 + 400 * 1.00098, point.get("gridX").asDouble(), 0.01);
            assertEquals(166021.443 + 300 * 1.00098, point.get("gridY").asDouble(), 0.01);
        }
    }

    @Test
    void everyObservationOfG3FitsTheGeometry() throws Exception {
        JsonNode result = samples.solved("a.xml", Samples.text("equator.g3"));
        assertPlace(result, "B", A + 10, 1000, 0, 1e-4);
        assertPlace(result, "C", A, 0, 1000, 1e-4);
        assertEquals(3, result.get("degreesOfFreedom").asInt());
        assertEquals(0, result.get("sumOfSquares").asDouble(), 1e-3);
        assertEquals("apriori", result.get("sigmaUsed").asText());
        assertArrayEquals(
                new double[] {0.003, 0.002, 0.002, 0.002, 1 / 3600.0, 0.0009, 0.0009, 0.001, 0.001},
                column(result, "sigma"),
                1e-9);
    }

    @Test
    void aMistakeInG3IsNamed() throws Exception {
        String g3 = Samples.text("equator.g3");
        assertTrue(samples.refusal("a.xml", g3.replace("to-dh>", "to_dh>"))
                .contains("a.xml:11: error: <to_dh> does not belong"));
        assertTrue(samples.refusal("a.xml", g3.replace("<stdev>2</stdev>", ""))
                .contains("4 observed numbers, and variances for 3"));
    }

    @Test
    void epochsThatJumpAreKinematicWhateverTheHeaderSays() throws Exception {
        String last = pos.substring(pos.lastIndexOf("2024/"));
        for (String other : List.of("300.0003", "300.0080")) {
            String text = pos.replaceFirst("% pos mode.*\n", "") + (last.replace("300.0000", other) + last).repeat(12);
            assertEquals(
                    other.equals("300.0080"),
                    warnings(samples.solved("a.pos", text)).contains("solution-kinematic"));
        }
    }
}
