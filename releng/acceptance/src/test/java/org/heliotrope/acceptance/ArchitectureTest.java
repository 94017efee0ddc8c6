package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the bundles to what the manual says of them. */
class ArchitectureTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z.]*[a-z])` \\|[^|]*\\|([^|]*)\\|$");

    /** A bundle may use only those that its row names, and they stand above it, so there is no cycle. */
    @Test
    void bundlesDependOneWayAsTheManualDrawsThem() throws IOException {
        Map<String, Set<String>> drawn = new LinkedHashMap<>();
        for (MatchResult row : ROW.matcher(Files.readString(Run.ROOT.resolve("docs/architecture.md")))
                .results()
                .toList()) {
            Set<String> uses = Pattern.compile("[a-z.]+")
                    .matcher(row.group(2))
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.toCollection(TreeSet::new));
            assertTrue(drawn.keySet().containsAll(uses), row.group());
            drawn.put(row.group(1), uses);
        }
        Map<String, Set<String>> built = new TreeMap<>();
        for (File jar : Run.ROOT
                .resolve(".build/product/plugins")
                .toFile()
                .listFiles(file -> file.getName().startsWith("org.heliotrope."))) {
            try (JarFile bundle = new JarFile(jar)) {
                built.put(
                        jar.getName().replaceAll("^org\\.heliotrope\\.|(_.*)?\\.jar$", ""),
                        Pattern.compile("org\\.heliotrope\\.([a-z.]+)")
                                .matcher(Objects.toString(
                                        bundle.getManifest().getMainAttributes().getValue("Require-Bundle"), ""))
                                .results()
                                .map(found -> found.group(1))
                                .collect(Collectors.toCollection(TreeSet::new)));
            }
        }
        assertEquals(new TreeMap<>(drawn), built);
    }

    @Test
    void everyLibraryOfTheProductIsInTheNotices() throws IOException {
        List<String> named = Pattern.compile("`([\\w.-]+)\\*`")
                .matcher(Files.readString(Run.ROOT.resolve("THIRD-PARTY.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertEquals(
                List.of(),
                Stream.of(Run.ROOT.resolve(".build/product/plugins").toFile().list())
                        .filter(jar -> !jar.startsWith("org.heliotrope.")
                                && named.stream().noneMatch(jar::startsWith))
                        .toList());
    }
}
