package org.heliotrope.assemble;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Writes {@code lib/cli.jar} into a product, whose manifest puts the bundles of the command line on one class path. */
public final class PlainClassPath {
    private static final String OF_THE_IDE =
            "(org\\.heliotrope\\.(ide|editor|gef)|org\\.eclipse|org\\.osgi|org\\.apache\\.felix|com\\.ibm|com\\.sun|com\\.github|jakarta|.*batik|.*xml-apis).*";
    /** Java verifies a signed jar at every start and keeps it out of its class archive, so these are copied without their signatures. */
    private static final String SIGNED = "org\\.eclipse\\.(emf\\.(common|ecore)|equinox\\.(common|registry)|osgi)_.*";

    private PlainClassPath() {}

    public static void main(String[] arguments) throws IOException {
        Path plugins = Path.of(arguments[0], "plugins");
        Path lib = Files.createDirectories(Path.of(arguments[0], "lib"));
        List<String> entries = new ArrayList<>();
        for (String jar : Stream.of(plugins.toFile().list()).sorted().toList()) {
            if (jar.matches(SIGNED)) {
                copyUnsigned(plugins.resolve(jar), lib.resolve(jar));
                entries.add(jar);
            } else if (!jar.matches(OF_THE_IDE)) {
                entries.add("../plugins/" + jar);
            }
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, "org.heliotrope.cli.PlainStart");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", entries));
        new JarOutputStream(Files.newOutputStream(lib.resolve("cli.jar")), manifest).close();
    }

    private static void copyUnsigned(Path from, Path to) throws IOException {
        try (JarFile jar = new JarFile(from.toFile(), false);
                JarOutputStream out = new JarOutputStream(Files.newOutputStream(to))) {
            for (JarEntry entry : jar.stream()
                    .filter(each -> !each.getName().startsWith("META-INF/"))
                    .toList()) {
                out.putNextEntry(new JarEntry(entry.getName()));
                try (InputStream in = jar.getInputStream(entry)) {
                    in.transferTo(out);
                }
            }
        }
    }
}
