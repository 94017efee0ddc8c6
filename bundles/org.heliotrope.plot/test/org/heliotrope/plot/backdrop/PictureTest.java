package org.heliotrope.plot.backdrop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.heliotrope.plot.Box;
import org.heliotrope.plot.Palette;
import org.heliotrope.plot.Raster;
import org.heliotrope.plot.Viewport;
import org.heliotrope.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
    private static final int RED = 0xFF0000;
    private static final int BLUE = 0x0000FF;

    @TempDir
    Path folder;

    @Test
    void aWorldFileGivesTheCentreOfTheFirstPixel() throws IOException {
        Underlay picture = read("png", "SITE.PGW", "2,0\r\n0\r\n0\r\n-2,0\r\n1001\r\n4999\r\n");
        assertEquals(new Box(1000, 4996, 1008, 5000), picture.extent());
        assertEquals(RED, colourAt(picture, 1001, 4999));
        assertEquals(BLUE, colourAt(picture, 1007, 4997));
        assertEquals(Palette.PAPER, colourAt(picture, 999.9, 4999));
    }

    /** Its rows run north, and its columns east. */
    @Test
    void aTurnedPictureIsTurned() throws IOException {
        Underlay picture = read("tif", "site.tfw", "0\n1\n1\n0\n100\n200\n");
        assertEquals(new Box(99.5, 199.5, 101.5, 203.5), picture.extent());
        assertEquals(RED, colourAt(picture, 100, 200));
        assertEquals(BLUE, colourAt(picture, 100, 203));
    }

    @Test
    void aMissingOrShortWorldFileIsNamed() {
        assertTrue(assertThrows(BackdropException.class, () -> read("png", "other.pgw", ""))
                .getMessage()
                .contains("site.pgw, site.pngw, site.wld"));
        assertTrue(assertThrows(BackdropException.class, () -> read("png", "site.wld", "1\n0\n0\n-1\n"))
                .getMessage()
                .contains("has 4 numbers"));
    }

    @Test
    void aBackdropIsFoundNearANetworkThatCameFromAnotherComputer() throws IOException {
        Path plan = Files.createFile(
                Files.createDirectories(folder.resolve("plans")).resolve("site.dxf"));
        Optional<Path> network =
                Optional.of(Files.createDirectories(folder.resolve("survey")).resolve("net.hnet"));
        assertEquals(Optional.of(plan), BackdropFiles.locate("D:\\Jobs\\17\\plans\\site.dxf", network));
        assertEquals(Optional.empty(), BackdropFiles.locate("plans/other.dxf", network));
    }

    /** Four columns and two rows, red on the left and blue on the right. */
    private Underlay read(String format, String worldFile, String numbers) throws IOException {
        BufferedImage image = new BufferedImage(4, 2, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 4, 2, new int[] {RED, RED, BLUE, BLUE}, 0, 0);
        Path file = folder.resolve("site." + format);
        ImageIO.write(image, format, file.toFile());
        Files.writeString(folder.resolve(worldFile), numbers);
        return BackdropFiles.read(file, Progress.NONE);
    }

    private static int colourAt(Underlay picture, double east, double north) {
        Raster raster = new Raster(1, 1);
        picture.paint(raster, new Viewport(east, north, 100, 1, 1), 1, 1);
        return ByteBuffer.wrap(raster.pixels()).order(ByteOrder.LITTLE_ENDIAN).getInt() & 0xFFFFFF;
    }
}
