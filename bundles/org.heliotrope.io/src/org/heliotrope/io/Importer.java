package org.heliotrope.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.heliotrope.model.Network;
import org.heliotrope.solver.Option;

/** Reads a format, registered with the {@code org.heliotrope.io.importers} extension point. */
public interface Importer {
    /** Whether a file that begins with this text is in this format, whatever its name. */
    boolean recognises(String head);

    default List<Option> options() {
        return List.of();
    }

    /** The other files that it reads along with this one. They count in the checksum, and are not read a second time. */
    default List<Path> companions(Path file) {
        return List.of();
    }

    /** The start of the file, if it is a table whose columns the user may assign. */
    default Optional<TablePreview> preview(InputStream in, Transfer transfer) throws IOException {
        return Optional.empty();
    }

    /** Returns a network from {@code ModelFactory}; a project, a frame or settings that it lacks get their defaults.
     *
     * @throws org.heliotrope.model.finding.InputException if the content is wrong, with the line and the cause */
    Network read(InputStream in, Transfer transfer) throws IOException;
}
