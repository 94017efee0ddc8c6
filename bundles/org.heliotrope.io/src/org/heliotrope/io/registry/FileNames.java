package org.heliotrope.io.registry;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Takes file names apart. */
public final class FileNames {
    private FileNames() {}

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        String name = Objects.toString(file.getFileName(), "");
        return name.substring(Math.min(name.length(), stem(file).length() + 1)).toLowerCase(Locale.ROOT);
    }

    /** The name without its extension. */
    public static String stem(Path file) {
        String name = Objects.toString(file.getFileName(), "");
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
