package org.heliotrope.assemble;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** Writes a logo as the icons of Windows and macOS, both of which are lists of PNG pictures: {@code LOGO.svg FOLDER}. */
public final class Icons {
    private static final int[] WINDOWS_SIZES = {16, 20, 24, 32, 48, 64, 256};
    private static final Map<String, Integer> MAC_SIZES =
            Map.of("ic11", 32, "ic12", 64, "ic07", 128, "ic08", 256, "ic09", 512, "ic10", 1024);

    private Icons() {}

    public static void main(String[] arguments) throws IOException {
        SVGDocument logo = new SVGLoader().load(Path.of(arguments[0]).toUri().toURL());
        Files.write(Path.of(arguments[1], "heliotrope.ico"), ico(logo));
        Files.write(Path.of(arguments[1], "heliotrope.icns"), icns(logo));
    }

    /** An entry has the width and height (0 for 256), no palette, one plane, 32 bits, and the picture's length and place. */
    private static byte[] ico(SVGDocument logo) throws IOException {
        ByteBuffer head = ByteBuffer.allocate(6 + 16 * WINDOWS_SIZES.length).order(ByteOrder.LITTLE_ENDIAN);
        head.putShort((short) 0).putShort((short) 1).putShort((short) WINDOWS_SIZES.length);
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (int size : WINDOWS_SIZES) {
            byte[] png = png(logo, size);
            head.put((byte) size)
                    .put((byte) size)
                    .putShort((short) 0)
                    .putShort((short) 1)
                    .putShort((short) 32);
            head.putInt(png.length).putInt(head.capacity() + pictures.size());
            pictures.write(png);
        }
        return ByteBuffer.allocate(head.capacity() + pictures.size())
                .put(head.array())
                .put(pictures.toByteArray())
                .array();
    }

    private static byte[] icns(SVGDocument logo) throws IOException {
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (Map.Entry<String, Integer> size : new TreeMap<>(MAC_SIZES).entrySet()) {
            pictures.write(chunk(size.getKey(), png(logo, size.getValue())));
        }
        return chunk("icns", pictures.toByteArray());
    }

    private static byte[] chunk(String type, byte[] content) {
        int length = 8 + content.length;
        return ByteBuffer.allocate(length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .putInt(length)
                .put(content)
                .array();
    }

    private static byte[] png(SVGDocument logo, int size) throws IOException {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.scale(size / logo.size().width, size / logo.size().height);
        logo.render(null, graphics);
        graphics.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }
}
