package org.heliotrope.geodesy.grids;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.heliotrope.geodesy.problem.Unusable;

/** A file that is read in pieces. It is opened for each, so that it is never held open. */
final class Bytes {
    /** No single piece of a sound grid is larger. */
    static final int LARGEST_PIECE = 1 << 27;

    final String name;
    final long size;
    private final Optional<Path> file;
    private final byte[] content;

    Bytes(Path path) {
        name = String.valueOf(path.getFileName());
        file = Optional.of(path);
        content = new byte[0];
        if (!Files.isRegularFile(path)) {
            throw new Unusable("file.absent", path);
        }
        size = path.toFile().length();
    }

    Bytes(String name, byte[] content) {
        this.name = name;
        this.content = content;
        file = Optional.empty();
        size = content.length;
    }

    ByteBuffer read(long start, long length, ByteOrder order) {
        if (start < 0 || length < 0 || length > LARGEST_PIECE || start > size - length) {
            throw damaged();
        }
        if (file.isEmpty()) {
            return ByteBuffer.wrap(Arrays.copyOfRange(content, (int) start, (int) (start + length)))
                    .order(order);
        }
        byte[] piece = new byte[(int) length];
        try (RandomAccessFile in = new RandomAccessFile(file.get().toFile(), "r")) {
            in.seek(start);
            in.readFully(piece);
        } catch (IOException unreadable) {
            throw new Unusable("file.absent", file.get());
        }
        return ByteBuffer.wrap(piece).order(order);
    }

    /** A character for each byte, as far as the file goes. */
    String text(long start, long length) {
        return new String(
                read(start, Math.min(length, size - start), ByteOrder.BIG_ENDIAN)
                        .array(),
                StandardCharsets.ISO_8859_1);
    }

    Unusable damaged() {
        return new Unusable("grid.damaged", name);
    }

    Unusable unsupported(String what) {
        return new Unusable("grid.unsupported", name, what);
    }
}
