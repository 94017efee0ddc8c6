package org.heliotrope.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotrope.solver.registry.Extension;
import org.heliotrope.solver.registry.Solvers;

/** Writes a Maven project with a working solver, which builds against this installation. */
public final class NewProject {
    private NewProject() {}

    /** Returns the solver's id, which follows from the folder's name. */
    public static String write(Path folder) throws IOException {
        Path home = new File(System.getProperty("heliotrope.home", "")).toPath().toAbsolutePath();
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^[-\\d]+|-$", "");
        String id = name.isEmpty()
                        || Solvers.find(name)
                                .filter(solver -> !Extension.isForeign(solver.plugin()))
                                .isPresent()
                ? ("my-" + name).replaceAll("-$", "-solver")
                : name;
        // The ending keeps a name such as "new" from being a keyword of Java.
        String javaPackage = "org.example." + id.replace("-", "").replaceFirst("(solver)?$", "solver");
        if (Stream.ofNullable(folder.toFile().list()).anyMatch(entries -> entries.length > 0)) {
            throw new IOException("the folder is not empty");
        }
        Map<String, String> files = Map.of(
                "pom.xml",
                "pom.xml",
                "MANIFEST.MF",
                "src/main/resources/META-INF/MANIFEST.MF",
                "plugin.xml",
                "src/main/resources/plugin.xml",
                "MySolver.txt",
                "src/main/java/" + javaPackage.replace('.', '/') + "/MySolver.java");
        for (Map.Entry<String, String> file : files.entrySet()) {
            try (InputStream template = NewProject.class.getResourceAsStream("template/" + file.getKey())) {
                Path target = folder.resolve(file.getValue());
                Files.createDirectories(target.toAbsolutePath().resolveSibling(""));
                Files.writeString(
                        target,
                        new String(template.readAllBytes(), StandardCharsets.UTF_8)
                                .replace("@ID@", id)
                                .replace("@PACKAGE@", javaPackage)
                                .replace(
                                        "@HOME@",
                                        home.toString().replace("&", "&amp;").replace("<", "&lt;")));
            }
        }
        return id;
    }
}
