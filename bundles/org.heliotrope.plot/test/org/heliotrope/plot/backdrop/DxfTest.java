package org.heliotrope.plot.backdrop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.plot.Box;
import org.heliotrope.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DxfTest {
    private static final String LINE = "0 LINE 8 0 10 0 20 0 11 10 21 0 ";

    @TempDir
    Path folder;

    @Test
    void aBlockIsScaledTurnedAndMovedFromItsBasePoint() throws IOException {
        Drawing drawing = read(section("BLOCKS", "0 BLOCK 2 Wall 10 5 20 0 " + LINE + "0 ENDBLK ")
                + entities("0 INSERT 2 WALL 10 100 20 200 41 2 42 2 50 90 "));
        assertArrayEquals(
                new double[] {100, 190, 100, 210}, drawing.curves().get(0).corners(1), 1e-9);
    }

    @Test
    void aBulgeOfOneIsHalfACircleAnticlockwise() throws IOException {
        assertBox(0, -5, 10, 0, read(entities("0 LWPOLYLINE 90 2 10 0 20 0 42 1 10 10 20 0 ")));
    }

    @Test
    void aMirroredArcLiesOnTheOtherSide() throws IOException {
        assertBox(-13, 0, -10, 3, read(entities("0 ARC 10 10 20 0 40 3 50 0 51 90 210 0 220 0 230 -1 ")));
    }

    /** With the weight cos 45° on the middle one of three points, the spline is a quarter of a circle. */
    @Test
    void aRationalSplineCanBeACircle() throws IOException {
        double[] corners = read(entities(
                        "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 10 1 20 0 10 1 20 1 10 0 20 1 "))
                .curves()
                .get(0)
                .corners(1);
        assertTrue(corners.length > 20);
        for (int i = 0; i < corners.length; i += 2) {
            assertEquals(1, Math.hypot(corners[i], corners[i + 1]), 1e-12);
        }
    }

    @Test
    void layersThatAreOffAndLayoutsAreNotDrawnAndUnknownEntitiesAreNamed() throws IOException {
        Drawing drawing = read(section("TABLES", "0 LAYER 2 Off 62 -7 0 LAYER 2 Frozen 70 1 ")
                + entities(LINE + "0 LINE 8 OFF 11 99 0 LINE 8 frozen 11 99 0 LINE 67 1 11 99 0 3DSOLID 8 0 "));
        assertBox(0, 0, 10, 0, drawing);
        assertEquals("Not drawn: 3DSOLID.", drawing.remarks().get(1).in(Locale.ENGLISH));
    }

    @Test
    void textLosesItsFormatCodesAndKeepsItsLetters() throws IOException {
        Drawing drawing = read(entities("0 MTEXT 10 0 20 0 40 2 1 {\\fArial|b1;Straße}\\P45%%d\\U+0141 "));
        assertEquals(
                Set.of("Straße", "45°Ł"),
                drawing.captionsIn(Box.around(0, 0, 9)).stream()
                        .map(Caption::text)
                        .collect(Collectors.toSet()));
    }

    @Test
    void theSameDrawingHoweverItWasSaved() throws IOException {
        String text = lines(entities("0 LINE 10 1.5 20 2 11 3 21 4 "));
        for (byte[] saved : List.of(
                text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8),
                text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                ("\uFEFF\n" + text).getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                text.replace('.', ',').getBytes(StandardCharsets.UTF_8))) {
            assertBox(1.5, 2, 3, 4, (Drawing)
                    BackdropFiles.read(Files.write(folder.resolve("plan"), saved), Progress.NONE));
        }
    }

    @Test
    void aFaultIsNamedWithItsLine() {
        assertEquals("site.dxf, line 8: \"1O\" is not a number.", refusal(entities("0 LINE 10 1O ")));
        assertTrue(refusal("0 SECTION 2 ENTITIES " + LINE).contains("ends in the midst"));
        assertTrue(refusal(section("BLOCKS", "0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK ") + entities("0 INSERT 2 A "))
                .contains("holds itself"));
        assertTrue(refusal("AC1032").contains("DWG"));
    }

    @Test
    void aTemplatesUnitGivesWayToTheOneThatPutsTheDrawingUnderTheNet() throws IOException {
        Drawing drawing =
                read(section("HEADER", "9 $INSUNITS 70 4 ") + entities("0 LINE 10 5000 20 7000 11 5100 21 7100 "));
        assertEquals(BackdropUnit.METRE, BackdropUnit.likeliest(drawing, Box.around(5050, 7050, 20), LengthUnit.METRE));
        assertEquals(BackdropUnit.MILLIMETRE, BackdropUnit.likeliest(drawing, Box.EMPTY, LengthUnit.METRE));
    }

    private static void assertBox(double west, double south, double east, double north, Drawing drawing) {
        Box box = drawing.curves().stream()
                .map(curve -> Box.of(curve.corners(1e-4)))
                .reduce(Box.EMPTY, Box::union);
        assertArrayEquals(
                new double[] {west, south, east, north},
                new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()},
                1e-3);
    }

    private String refusal(String groups) {
        return assertThrows(BackdropException.class, () -> read(groups)).getMessage();
    }

    private Drawing read(String groups) throws IOException {
        return (Drawing)
                BackdropFiles.read(Files.writeString(folder.resolve("site.dxf"), lines(groups)), Progress.NONE);
    }

    private static String lines(String groups) {
        return (groups + "0 EOF ").replace(' ', '\n');
    }

    private static String entities(String groups) {
        return section("ENTITIES", groups);
    }

    private static String section(String name, String groups) {
        return "0 SECTION 2 " + name + " " + groups + "0 ENDSEC ";
    }
}
