package org.heliotrope.model.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The content of a source in a .hnet file: deflated, and in lines of Base64. */
final class PackedBytes {
    private static final int LINE_LENGTH = 120;

    private PackedBytes() {}

    static String pack(byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
            out.write(content);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            deflater.end();
        }
        return Base64.getMimeEncoder(LINE_LENGTH, new byte[] {'\n'}).encodeToString(packed.toByteArray());
    }

    /** @throws IllegalArgumentException with a message for the user */
    static byte[] unpack(String text) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getMimeDecoder().decode(text)))) {
            byte[] content = in.readNBytes(Limits.KEPT_SOURCE_BYTES + 1);
            if (content.length > Limits.KEPT_SOURCE_BYTES) {
                throw new IllegalArgumentException(
                        "it unpacks to more than " + (Limits.KEPT_SOURCE_BYTES >> 20) + " MB");
            }
            return content;
        } catch (IOException damaged) {
            throw new IllegalArgumentException(
                    "it is damaged. Remove the element to open the file without its raw lines", damaged);
        }
    }
}
