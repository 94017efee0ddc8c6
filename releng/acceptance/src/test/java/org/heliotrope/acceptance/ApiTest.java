package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in that was written against a release keeps working. */
class ApiTest {
    private static final Path PRODUCT = Run.ROOT.resolve(".build/product");
    private static final Path BASELINE = Run.ROOT.resolve("releng/api/baseline.jar");

    private static List<String> breaks(Path released, Path now) {
        japicmp.cmp.JarArchiveComparatorOptions options = new japicmp.cmp.JarArchiveComparatorOptions();
        options.setAccessModifier(japicmp.model.AccessModifier.PROTECTED);
        Stream.of(PRODUCT.resolve("plugins")
                        .toFile()
                        .listFiles(file -> file.getName().matches("org\\.(eclipse\\.emf|apache\\.commons\\.math3).*")))
                .forEach(jar -> options.getClassPathEntries().add(jar.toString()));
        // Only EMF implements the model's interfaces, so they may gain methods.
        return new japicmp.cmp.JarArchiveComparator(options)
                        .compare(
                                new japicmp.cmp.JApiCmpArchive(released.toFile(), "1"),
                                new japicmp.cmp.JApiCmpArchive(now.toFile(), "2"))
                        .stream()
                        .filter(type -> !type.isBinaryCompatible()
                                || !type.isSourceCompatible()
                                        && !type.getFullyQualifiedName().matches("org\\.heliotrope\\.model\\.[^.]+"))
                        .map(japicmp.model.JApiClass::getFullyQualifiedName)
                        .toList();
    }

    @Test
    void theExportedPackagesAreCompatibleWithTheBaseline() {
        for (File released : BASELINE.getParent().toFile().listFiles()) {
            assertEquals(
                    List.of(),
                    breaks(released.toPath(), PRODUCT.resolve("sdk/heliotrope-api.jar")),
                    released.getName());
        }
    }

    @Test
    void aRemovedClassWouldBeNoticed(@TempDir Path folder) throws IOException {
        Path poorer = Files.copy(BASELINE, folder.resolve("poorer.jar"));
        try (FileSystem jar = FileSystems.newFileSystem(poorer)) {
            Files.delete(jar.getPath("org/heliotrope/solver/network/toolkit/LinearModel.class"));
        }
        assertEquals(List.of("org.heliotrope.solver.network.toolkit.LinearModel"), breaks(BASELINE, poorer));
    }

    /** A class that names an internal one in its signatures would make that one API too. */
    @Test
    void theApiStandsOnItsOwn() throws Exception {
        Path api = PRODUCT.resolve("sdk/heliotrope-api.jar");
        try (JarFile jar = new JarFile(api.toFile())) {
            StringWriter signatures = new StringWriter();
            java.util.spi.ToolProvider.findFirst("javap")
                    .orElseThrow()
                    .run(
                            new PrintWriter(signatures),
                            new PrintWriter(signatures),
                            Stream.concat(
                                            Stream.of("-protected", "-cp", api.toString()),
                                            jar.stream()
                                                    .map(JarEntry::getName)
                                                    .filter(name -> name.endsWith(".class"))
                                                    .map(name -> name.replace(".class", "")))
                                    .toArray(String[]::new));
            String exported = Stream.of(signatures.toString().split("Compiled from .*\n"))
                    .filter(type -> type.startsWith("public"))
                    .collect(Collectors.joining());
            assertEquals(
                    List.of(),
                    Pattern.compile("org\\.heliotrope[\\w.$]*\\w")
                            .matcher(exported)
                            .results()
                            .map(MatchResult::group)
                            .distinct()
                            .filter(name -> jar.getEntry(name.replace('.', '/') + ".class") == null)
                            .toList());
        }
    }
}
