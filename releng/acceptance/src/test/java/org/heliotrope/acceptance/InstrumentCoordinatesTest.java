package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our results against the coordinates that the instruments wrote into real files. It runs where those lie beside the checkout. */
class InstrumentCoordinatesTest {
    private static final Path FILES = Run.ROOT.resolveSibling("shared/instruments");
    private static final Pattern ROW = Pattern.compile(
            "(?m)^For M5\\|[^|]*\\|PI1 .{10}(?![AS] ).{5}(.{12})\\|Y +(\\S+) m *\\|X +(\\S+) m *\\|Z +(\\S+) m");
    private static final Pattern REDUCED = Pattern.compile(
            "(?s)<Point>\\s*<ID>\\w*</ID>\\s*<Name>([^<]+)</Name>(?:(?!</Point>).)*?<North>([-\\d.]+)</North>\\s*<East>([-\\d.]+)</East>\\s*<Elevation>([-\\d.]+)<");

    @TempDir
    Path folder;

    @BeforeEach
    void requireTheFiles() {
        assumeTrue(Files.isDirectory(FILES));
    }

    /** Each set-up is taken alone, as the instrument took it. A name that was shot twice has two answers, and is left out. */
    @ParameterizedTest
    @CsvSource({"four-setups-offsets.m5,260", "no-header.m5,19"})
    void anM3AgreesWithinThreeMillimetresOffsetsIncluded(String name, int least) throws Exception {
        String text = Files.readString(FILES.resolve("m5").resolve(name), StandardCharsets.ISO_8859_1);
        String[] setups = text.split("(?m)(?=^.*KN STAT)");
        int compared = 0;
        for (String setup :
                Stream.of(setups).filter(part -> part.contains("KN STAT")).toList()) {
            JsonNode result = new Samples(folder).solved(name, setup.replaceAll("(?m)^.*PI1 {11}A .*\\R", ""));
            Map<String, List<MatchResult>> rows = ROW.matcher(setup)
                    .results()
                    .collect(Collectors.groupingBy(row -> row.group(1).strip()));
            for (List<MatchResult> same : rows.values()) {
                MatchResult row = same.get(0);
                String point = row.group(1).strip();
                if (same.size() == 1 && !setup.matches("(?s).*PI1 {11}S +" + Pattern.quote(point) + "\\|.*")) {
                    Samples.assertPlace(result, point, number(row, 3), number(row, 2), number(row, 4), 0.003);
                    compared++;
                }
            }
        }
        assertTrue(compared >= least, String.valueOf(compared));
    }

    @Test
    void rtkPositionsAreThoseOfTheController() throws Exception {
        Path file = FILES.resolve("jobxml/rtk-vectors.jxl");
        JsonNode points = InProcess.solved(file, folder, "system=EPSG:2177").get("points");
        int compared = 0;
        for (MatchResult row : REDUCED.matcher(Files.readString(file)).results().toList()) {
            JsonNode point = points.path(row.group(1));
            if (point.has("gridX")) {
                assertEquals(number(row, 2), point.get("gridX").asDouble(), 0.001, row.group(1));
                assertEquals(number(row, 3), point.get("gridY").asDouble(), 0.001, row.group(1));
                compared++;
            }
        }
        assertTrue(compared >= 309, String.valueOf(compared));
    }

    /** The controller takes first sights and we take all, so the two differ by the errors of a traverse. Our heights hold a blunder of 0.14 m that it left out. */
    @Test
    void aNetInTwoFacesLiesWhereTheControllerHadIt() throws Exception {
        Path file = FILES.resolve("jobxml/two-face-net.jxl");
        JsonNode result = InProcess.solved(file, folder);
        List<MatchResult> rows =
                REDUCED.matcher(Files.readString(file)).results().toList();
        assertEquals(13, rows.size());
        for (MatchResult row : rows) {
            assertEquals(
                    number(row, 2), result.at("/points/" + row.group(1) + "/x").asDouble(), 0.03);
            assertEquals(
                    number(row, 3), result.at("/points/" + row.group(1) + "/y").asDouble(), 0.03);
        }
    }

    private static double number(MatchResult row, int group) {
        return Double.parseDouble(row.group(group));
    }
}
