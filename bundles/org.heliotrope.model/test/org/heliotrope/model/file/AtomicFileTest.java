package org.heliotrope.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @Test
    void aFailedWriteLeavesTheOldFileAndNoLitter(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("net.hnet"), "old");
        assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"net.hnet"}, folder.toFile().list());
    }

    @Test
    void keepsLinksAndPermissions(@TempDir Path folder) throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.writeString(folder.resolve("net.hnet"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        AtomicFile.write(Files.createSymbolicLink(folder.resolve("link.hnet"), file), out -> out.write('n'));
        assertEquals("n", Files.readString(file));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aFileThatIsHeldBrieflyIsReplacedAndOneThatStaysHeldIsExplained() throws IOException {
        AtomicInteger tries = new AtomicInteger();
        AtomicFile.whenReleased(
                () -> {
                    if (tries.incrementAndGet() < 4) {
                        throw new AccessDeniedException("report.pdf");
                    }
                },
                5000);
        assertEquals(4, tries.get());
        IOException refusal = assertThrows(
                IOException.class,
                () -> AtomicFile.whenReleased(
                        () -> {
                            throw new AccessDeniedException("report.pdf");
                        },
                        20));
        assertEquals(
                "it cannot be replaced; if another program has it open, close it there", FileErrors.cause(refusal));
    }
}
