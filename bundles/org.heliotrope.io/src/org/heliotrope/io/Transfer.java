package org.heliotrope.io;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;

/**
 * One reading or writing of a file.
 *
 * @param findings takes what the user should know; an error means that the network must be mended before use
 */
public record Transfer(Path file, Options options, Progress progress, Consumer<Finding> findings) {
    /** The file's name, as findings give it. */
    public String fileName() {
        return Objects.toString(file.getFileName(), file.toString());
    }
}
