package org.heliotrope.model.finding;

/**
 * A place in a file.
 *
 * @param file the file's name, or empty
 * @param line counted from 1, or 0 if unknown
 */
public record Origin(String file, int line) {
    public static final Origin NONE = new Origin("", 0);

    /** {@code file:line}, or as much of it as is known. */
    @Override
    public String toString() {
        if (line == 0) {
            return file;
        }
        return file.isEmpty() ? "line " + line : file + ":" + line;
    }
}
