package org.heliotrope.geodesy.grids;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.Reference;
import org.heliotrope.geodesy.problem.Unusable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format against PROJ's values. */
class GeoidTest {
    @TempDir
    Path scratch;

    /** The highest and lowest nodes of NGA's grid, and the poles. */
    @ParameterizedTest
    @CsvSource({"-8.25,147.25,85.391", "4.75,78.75,-106.991", "90,123.4,13.606", "-90,0,-29.534"})
    void theBuiltInModelHasItsPublishedExtremes(String latitude, String longitude, double height) {
        assertEquals(height, height(Geoid.named("EGM96"), latitude, longitude), 1e-3);
    }

    @Test
    void theBuiltInModelHoldsToAMillimetre() throws IOException {
        check(Geoid.named("egm96"), "egm96.csv", 2, 1e-3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".gtx",
                "-deflate-tiled.tif",
                "-plain-area.tif",
                "-int16-scaled.tif",
                "-little-endian.bin",
                "-big-endian.bin",
                "-v1-borders.isg",
                "-v2-nodes.isg",
                "-v2-nodes-dms.isg",
                "-v2-borders.isg"
            })
    void everyFormatGivesTheSameHeights(String form) throws IOException {
        check(open("colorado" + form), "geoid/colorado.expected.csv", 2, 2e-4);
    }

    @Test
    void publishedFilesAreRead() throws IOException {
        check(open("egm2008-colorado.tif"), "geoid/colorado.expected.csv", 3, 2e-4);
        check(open("us_noaa_g2018p0.tif"), "geoid/us_noaa_g2018p0.expected.csv", 2, 2e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"colorado-void.gtx", "colorado-void.isg"})
    void thereIsNoValueBesideAVoid(String file) {
        assertEquals(Double.NaN, height(open(file), "39", "-105.5"));
        assertEquals(Double.NaN, height(open(file), "39.2", "-105.1"));
        assertEquals(height(open("colorado.gtx"), "39.3", "-105.1"), height(open(file), "39.3", "-105.1"), 1e-5);
    }

    /** The file is sparse, and only the one cell is written. */
    @Test
    void aGridOfAGigabyteIsReadWhereItIsUsed() throws IOException {
        Path file = scratch.resolve("large.gtx");
        int columns = 20_000;
        try (FileChannel out = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out.write(ByteBuffer.allocate(40)
                    .putDouble(40)
                    .putDouble(0)
                    .putDouble(0.001)
                    .putDouble(0.001)
                    .putInt(14_000)
                    .putInt(columns)
                    .flip());
            out.write(ByteBuffer.allocate(8).putFloat(40).putFloat(42).flip(), 40 + 4 * (13_000L * columns + 1023));
            out.write(ByteBuffer.allocate(8).putFloat(44).putFloat(46).flip(), 40 + 4 * (13_001L * columns + 1023));
            out.write(ByteBuffer.allocate(4), 36 + 4 * 14_000L * columns);
        }
        assertEquals(40 + 0.25 * 4 + 0.5 * 2, height(Geoid.named(file.toString()), "53.00025", "1.0235"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "colorado.gtx",
                "colorado-deflate-tiled.tif",
                "colorado-int16-scaled.tif",
                "colorado-plain-area.tif",
                "colorado-v2-nodes-dms.isg"
            })
    void aDamagedFileIsRefusedByNameOrRead(String name) throws IOException {
        byte[] sound = Files.readAllBytes(Reference.file("geoid/" + name));
        Random random = new Random(19);
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = trial % 4 == 0 ? Arrays.copyOf(sound, random.nextInt(sound.length)) : sound.clone();
            for (int flip = 0; flip < 3 && bytes.length > 0; flip++) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            Path file = Files.write(scratch.resolve(trial + name), bytes);
            try {
                assertFalse(Math.abs(height(Geoid.named(file.toString()), "38.1", "-104.2")) > 200);
            } catch (Unusable refused) {
                assertTrue(refused.getMessage().contains(name), refused.getMessage());
            }
        }
    }

    private static void check(Geoid geoid, String table, int column, double tolerance) throws IOException {
        for (String[] row : Reference.rows(table)) {
            double expected = row[column].isEmpty() ? Double.NaN : Double.parseDouble(row[column]);
            assertEquals(expected, height(geoid, row[0], row[1]), tolerance, String.join(",", row));
        }
    }

    private static Geoid open(String file) {
        return Geoid.named(Reference.file("geoid/" + file).toString());
    }

    private static double height(Geoid geoid, String latitude, String longitude) {
        Geodetic place = Reference.place(latitude, longitude);
        return geoid.height(place.latitude(), place.longitude());
    }
}
