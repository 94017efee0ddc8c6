package org.heliotrope.assemble;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes {@code sdk/heliotrope-api.jar} into a product: the packages that are exported with a version, and no others. */
public final class ApiJar {
    private static final Pattern API = Pattern.compile("([\\w.]+);version=");
    /** The libraries whose types occur in the API, and those that a view or a command is written with. */
    private static final Pattern LIBRARIES = Pattern.compile(
            "(org\\.eclipse\\.(emf\\.(common|ecore)|swt.*|jface|ui\\.workbench|core\\.(commands|runtime|jobs)|equinox\\.(common|registry)|osgi)"
                    + "|org\\.apache\\.commons\\.math3)_.*");

    private ApiJar() {}

    public static void main(String[] arguments) throws IOException {
        Path product = Path.of(arguments[0]);
        List<String> jars =
                Stream.of(product.resolve("plugins").toFile().list()).sorted().toList();
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        jars.stream()
                                .filter(LIBRARIES.asMatchPredicate())
                                .map(jar -> "../plugins/" + jar)
                                .collect(Collectors.joining(" ")));
        try (JarOutputStream out = new JarOutputStream(
                Files.newOutputStream(
                        Files.createDirectories(product.resolve("sdk")).resolve("heliotrope-api.jar")),
                manifest)) {
            for (String jar : jars.stream()
                    .filter(name -> name.startsWith("org.heliotrope."))
                    .toList()) {
                copyApi(product.resolve("plugins").resolve(jar), out);
            }
        }
    }

    private static void copyApi(Path bundle, JarOutputStream out) throws IOException {
        try (JarFile jar = new JarFile(bundle.toFile())) {
            Set<String> folders = API.matcher(Objects.toString(
                            jar.getManifest().getMainAttributes().getValue("Export-Package"), ""))
                    .results()
                    .map(found -> found.group(1).replace('.', '/'))
                    .collect(Collectors.toSet());
            for (JarEntry entry : jar.stream()
                    .filter(each -> folders.contains(each.getName().replaceFirst("/[^/]+\\.class$", "")))
                    .toList()) {
                out.putNextEntry(new JarEntry(entry.getName()));
                try (InputStream in = jar.getInputStream(entry)) {
                    in.transferTo(out);
                }
            }
        }
    }
}
