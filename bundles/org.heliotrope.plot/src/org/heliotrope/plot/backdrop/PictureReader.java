package org.heliotrope.plot.backdrop;

import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.heliotrope.model.finding.Phrase;
import org.heliotrope.plot.Palette;

/** Reads a picture and its place on the ground. */
final class PictureReader {
    static final int MOST_MEGAPIXELS = 1000;
    /** Of a larger picture, only every second or third pixel is kept. */
    static final int KEPT_MEGAPIXELS = 32;

    private static final double MEGA = 1e6;

    private PictureReader() {}

    static GroundPicture read(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new BackdropException("kind", name);
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                return read(reader, file, name);
            } catch (IIOException | EOFException | RuntimeException damaged) {
                // The platform's decoders answer some damage with an index out of bounds or the like.
                throw new BackdropException("picture.damaged", name);
            } finally {
                reader.dispose();
            }
        }
    }

    private static GroundPicture read(ImageReader reader, Path file, String name) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        double megapixels = (double) width * height / MEGA;
        if (megapixels > MOST_MEGAPIXELS) {
            throw new BackdropException("picture.large", name, width, height, MOST_MEGAPIXELS);
        }
        Optional<WorldFile> world = WorldFile.beside(file);
        if (world.isEmpty() && reader.getFormatName().startsWith("tif")) {
            world = WorldFile.of(TIFFDirectory.createFromMetadata(reader.getImageMetadata(0)));
        }
        WorldFile place =
                world.orElseThrow(() -> new BackdropException("world.missing", name, WorldFile.namesFor(file)));
        int step = (int) Math.ceil(Math.sqrt(megapixels / KEPT_MEGAPIXELS));
        ImageReadParam thinning = reader.getDefaultReadParam();
        thinning.setSourceSubsampling(step, step, 0, 0);
        BufferedImage image = reader.read(0, thinning);
        Phrase remark = BackdropException.WORDS.phrase(
                step == 1 ? "picture.content" : "picture.thinned", width, height, image.getWidth(), image.getHeight());
        return new GroundPicture(
                new GroundPicture.Level(image.getWidth(), image.getHeight(), onPaper(image), place.thinned(step)),
                remark);
    }

    /** The colours, with the paper showing through what is transparent. */
    private static int[] onPaper(BufferedImage image) {
        int width = image.getWidth();
        int[] colours = new int[width * image.getHeight()];
        // Java takes a grey picture's values for linear light, and would brighten them.
        boolean isGrey = image.getType() == BufferedImage.TYPE_BYTE_GRAY;
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            if (isGrey) {
                image.getRaster().getSamples(0, y, width, 1, 0, row);
            } else {
                image.getRGB(0, y, width, 1, row, 0, width);
            }
            for (int x = 0; x < width; x++) {
                colours[y * width + x] = isGrey ? 0x010101 * row[x] : Palette.faded(row[x], (row[x] >>> 24) / 255.0);
            }
        }
        return colours;
    }
}
