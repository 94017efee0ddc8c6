package org.heliotrope.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;

/**
 * One reading or writing of a file.
 *
 * @param findings takes what the user should know; an error means that the network must be mended before use
 */
public record Transfer(Path file, Options options, Progress progress, Consumer<Finding> findings) {
    /** The option of a format that is read by {@link #lines}. */
    public static final Option ENCODING = Option.text(
                    "encoding",
                    "Code page",
                    "That of a text file which is not Unicode, such as windows-1250; by default windows-1252.")
            .readBy(Charset::forName, "a code page such as windows-1250");

    /** The same transfer, for a file that belongs to this one. */
    public Transfer of(Path companion) {
        return new Transfer(companion, options, progress, findings);
    }

    /** Reads the file's bytes as lines of text. */
    public TextInput lines(InputStream in) throws IOException {
        return new TextInput(in, fileName(), options.text(ENCODING), findings);
    }

    /** The file's name, as findings give it. */
    public String fileName() {
        return Objects.toString(file.getFileName(), file.toString());
    }
}
