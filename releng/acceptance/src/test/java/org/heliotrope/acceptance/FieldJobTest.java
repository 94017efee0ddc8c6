package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A raw job from its file to the report, on the command line. */
class FieldJobTest {
    private static final Path FIELD = Run.ROOT.resolveSibling("shared/field");

    /** Two rounds in two faces from A to B and C, a side shot, and a last check of the backsight. Gon and millimetres. */
    private static final String ROUNDS = """
            410001+00000021 42....+0000000A 43....+00001500
            110002+0000000B 21.322+00000000 22.322+10000000 31..00+00100000 87..10+00001500
            110003+0000000C 21.322+10000000 22.322+10000000 31..00+00100000 87..10+00001500
            110004+0000000C 21.322+30000000 22.322+30000000 31..00+00100000 87..10+00001500
            110005+0000000B 21.322+20000000 22.322+30000000 31..00+00100000 87..10+00001500
            110006+0000000B 21.322+00000000 22.322+10000000 31..00+00100000 87..10+00001500
            110007+0000000C 21.322+10000000 22.322+10000000 31..00+00100000 87..10+00001500
            110008+0000000C 21.322+30000000 22.322+30000000 31..00+00100000 87..10+00001500
            110009+0000000B 21.322+20000000 22.322+30000000 31..00+00100000 87..10+00001500
            110010+0000000D 21.322+05000000 22.322+10000000 31..00+00020000 87..10+00001800
            110011+0000000B 21.322+00000000 22.322+10000000 31..00+00100000 87..10+00001500
            410012+00000021 42....+0000000B 43....+00001500
            110013+0000000A 21.322+05000000 22.322+10000000 31..00+00100000 87..10+00001500
            110014+0000000C 21.322+00000000 22.322+10000000 31..00+00141421 87..10+00001500
            """;

    @TempDir
    Path folder;

    @Test
    void sideShotsAndALastCheckMakeNoFurtherRound() throws Exception {
        JsonNode result = adjust("--option", "earth=flat");
        assertEquals(2, result.at("/setups/0/rounds").asInt());
        assertEquals(10, result.at("/setups/0/pointings").asInt());
        assertTrue(result.at("/points/D/sideShot").asBoolean());
    }

    @Test
    void anInstrumentOfTheLibraryGivesItsFigures() throws Exception {
        JsonNode result = adjust("--option", "earth=flat", "--option", "instrument=ts-5");
        JsonNode last =
                result.get("observations").get(result.get("observations").size() - 1);
        assertEquals("slope-distance", last.get("type").asText());
        double ofTheLine = 0.003 + 2e-6 * 141.421;
        double ofTwoTripods = Math.hypot(0.001, 0.001);
        assertEquals(Math.hypot(ofTheLine, ofTwoTripods), last.get("sigma").asDouble(), 1e-8);
    }

    @Test
    void anAcceptedWarningStandsWithItsReasonAndTheToleranceStaysMissed() throws Exception {
        adjust(
                "--option",
                "earth=flat",
                "--option",
                "tolerance=0.1mm",
                "--accept",
                "tolerance-exceeded=Agreed with the client",
                "-o",
                "job.pdf");
        String first = Run.pdfText(folder.resolve("job.pdf")).split("\f")[0].replaceAll("\\s+", " ");
        assertTrue(first.contains("a tolerance is exceeded"), first);
        assertTrue(first.contains("1 warning was accepted"), first);
        assertTrue(first.contains("Agreed with the client"), first);
    }

    @Test
    void anotherProgramsRoundsAreReducedOnlyOnRequest() throws Exception {
        Files.writeString(folder.resolve("net.gkf"), """
                <gama-local><network><points-observations direction-stdev="10" distance-stdev="3">
                <point id="A" x="0" y="0" fix="xy"/><point id="B" x="100" y="0" fix="xy"/><point id="C" adj="xy"/>
                <obs from="A"><direction to="B" val="0"/><direction to="C" val="100"/><distance to="C" val="100"/></obs>
                <obs from="A"><direction to="B" val="50"/><direction to="C" val="150.001"/><distance to="C" val="100.001"/></obs>
                <obs from="B"><distance to="C" val="141.421"/></obs>
                </points-observations></network></gama-local>
                """);
        assertEquals(7, Run.solved(folder, "net.gkf").get("observationCount").asInt());
        Run run = Run.in(folder, "adjust", "net.gkf", "--option", "model=setups", "-o", "setups.json");
        assertEquals(
                4,
                Run.json(folder.resolve("setups.json")).get("observationCount").asInt(),
                run.err());
    }

    /** The file has 100 sights, each with a direction, a zenith angle and a slope distance, in 1,400 pointings. */
    @Test
    void aRealNetAdjustsItsSightsInAShortReport() throws Exception {
        Path file = FIELD.resolve("network-code21.gsi");
        assumeTrue(Files.exists(file));
        Run run = Run.in(folder, "adjust", file.toString(), "-o", "net.json", "-o", "net.pdf");
        assertEquals(
                300,
                Run.json(folder.resolve("net.json")).get("observationCount").asInt(),
                run.err());
        int pages = Run.pdfText(folder.resolve("net.pdf")).split("\f").length;
        assertTrue(pages <= 20, pages + " pages");
    }

    private JsonNode adjust(String... more) throws Exception {
        Files.writeString(folder.resolve("job.gsi"), ROUNDS);
        List<String> arguments = new ArrayList<>(List.of("adjust", "job.gsi", "-o", "job.json"));
        arguments.addAll(List.of(more));
        Run run = Run.in(folder, arguments.toArray(String[]::new));
        assertEquals(0, run.status(), run.err());
        return Run.json(folder.resolve("job.json"));
    }
}
