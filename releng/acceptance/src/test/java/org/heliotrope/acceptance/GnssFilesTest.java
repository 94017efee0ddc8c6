package org.heliotrope.acceptance;

import static org.heliotrope.acceptance.Samples.assertPlace;
import static org.heliotrope.acceptance.Samples.column;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real GNSS solutions, which are not part of the project. These tests run where the files lie beside the checkout. */
class GnssFilesTest {
    private static final Path FILES = Run.ROOT.resolveSibling("shared/instruments");

    @TempDir
    Path folder;

    @BeforeEach
    void requireTheFiles() {
        assumeTrue(Files.isDirectory(FILES));
    }

    @ParameterizedTest
    @CsvSource({
        "auspos-15-sites, 15, ALIC;BRDW, -443582.77487, -1594757.24079, -1133621.94994, 1.670, 1.389, 1.274",
        "campaign-20-sites, 20, 5503;ALIC, 538582.48397, 4488315.24870, 1859530.88016, 1.782, 1.710, 1.545",
        "three-sites, 3, ALIC;KARR, 1338219.47350, 1091099.11445, 275590.83332, 0.281, 0.349, 0.214"
    })
    void sinexKeepsItsCorrelations(
            String name, int sites, String pair, double dx, double dy, double dz, double sx, double sy, double sz)
            throws Exception {
        Path file = FILES.resolve("sinex/" + name + ".snx");
        assertEquals(sites, InProcess.solved(file, folder).get("points").size());
        JsonNode vector = InProcess.solved(file, folder, "solution-as=vectors", "sites=" + pair);
        assertArrayEquals(new double[] {dx, dy, dz}, column(vector, "value"), 1e-5);
        assertArrayEquals(new double[] {sx / 1000, sy / 1000, sz / 1000}, column(vector, "sigma"), 1e-6);
    }

    @Test
    void aSiteComesOutAsItWentIn() throws Exception {
        JsonNode result = InProcess.solved(FILES.resolve("sinex/auspos-15-sites.snx"), folder);
        assertPlace(result, "ALIC", -4052052.96884, 4212835.95074, -2545104.26633, 1e-5);
        assertEquals(0.001353, result.at("/points/ALIC/sx").asDouble(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"static-xyz, 1e-6", "static-enu, 1e-4", "one-line-dms, 5e-4"})
    void eachFormOfRtklibGivesTheSameVector(String name, double tolerance) throws Exception {
        JsonNode result = InProcess.solved(FILES.resolve("rtklib-pos/" + name + ".pos"), folder, "vector-sigma=0mm");
        assertEquals("3040", result.at("/observations/0/from").asText());
        assertEquals("0759", result.at("/observations/0/to").asText());
        assertArrayEquals(new double[] {2022.7699, -468.6280, 2610.2896}, column(result, "value"), tolerance);
        assertArrayEquals(new double[] {0.0013, 0.0017, 0.0019}, column(result, "sigma"), 1e-4);
    }

    @Test
    void g3GivesGamasResults() throws Exception {
        JsonNode textbook = InProcess.solved(FILES.resolve("gama-g3/ghilani-vectors.xml"), folder);
        assertEquals(27, textbook.get("degreesOfFreedom").asInt());
        assertEquals(13.5145, textbook.get("sumOfSquares").asDouble(), 1e-4);
        assertPlace(textbook, "C", 12046.58076, -4649394.08256, 4353160.06443, 1e-5);
        JsonNode mixed = InProcess.solved(FILES.resolve("gama-g3/vectors-xyz-distances.xml"), folder);
        assertEquals(5, mixed.get("degreesOfFreedom").asInt());
        assertPlace(mixed, "C", 3896761.78725, 1013641.64687, 4930562.95562, 1e-5);
    }
}
