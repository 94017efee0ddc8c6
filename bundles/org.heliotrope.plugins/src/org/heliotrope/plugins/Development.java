package org.heliotrope.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Starts the product with a plug-in that is being written, from the classes that its build has left. Nothing is installed. */
public final class Development {
    private Development() {}

    /**
     * Returns the exit status of the product.
     *
     * @param debugPort on which it waits for a debugger from this machine; 0 for any that is free
     * @param arguments as for the launcher: a command, or files for the window
     */
    public static int run(Path project, OptionalInt debugPort, List<String> arguments)
            throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("heliotrope-plugin");
        scratch.toFile().deleteOnExit();
        Path jar = pack(project, scratch);
        String launcher = File.separatorChar == '\\' ? "heliotrope.cmd" : "heliotrope";
        List<String> command =
                new ArrayList<>(List.of(NewProject.home().resolve(launcher).toString()));
        command.addAll(arguments);
        ProcessBuilder product = new ProcessBuilder(command).inheritIO();
        product.environment().put(Plugins.DEVELOPED, jar.toString());
        if (debugPort.isPresent()) {
            String agent =
                    "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=127.0.0.1:" + debugPort.getAsInt();
            product.environment().merge("HELIOTROPE_JAVA_OPTIONS", agent, (given, added) -> given + " " + added);
        }
        Process running = product.start();
        Runtime.getRuntime().addShutdownHook(new Thread(running::destroy));
        return running.waitFor();
    }

    /** The jar is named after its bundle, as an installed one is. */
    private static Path pack(Path project, Path scratch) throws IOException {
        Path classes = project.resolve("target/classes");
        if (!Files.isRegularFile(classes.resolve(JarFile.MANIFEST_NAME))) {
            throw new IOException(
                    "it has no target/classes with a " + JarFile.MANIFEST_NAME + "; build it first, as by mvn compile");
        }
        Path packed = scratch.resolve("plugin.zip");
        packed.toFile().deleteOnExit();
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(packed));
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(
                        new ZipEntry(classes.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, out);
            }
        }
        Path jar = Files.move(packed, scratch.resolve(Plugins.symbolicName(packed) + ".jar"));
        jar.toFile().deleteOnExit();
        return jar;
    }
}
