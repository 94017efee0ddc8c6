package org.heliotrope.assemble;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Takes the signatures off the two jars that start the framework. Java would verify them at every start, though it trusts them no more for it. */
public final class BootJars {
    private BootJars() {}

    public static void main(String[] arguments) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(
                Path.of(arguments[0], "plugins"), "org.eclipse.{osgi,equinox.launcher}_*.jar")) {
            for (Path jar : jars) {
                unsign(jar);
            }
        }
    }

    private static void unsign(Path jar) throws IOException {
        try (FileSystem content = FileSystems.newFileSystem(jar);
                DirectoryStream<Path> signatures =
                        Files.newDirectoryStream(content.getPath("META-INF"), "*.{SF,RSA}")) {
            for (Path signature : signatures) {
                Files.delete(signature);
            }
        }
    }
}
