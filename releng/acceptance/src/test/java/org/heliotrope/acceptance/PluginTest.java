package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's tutorial, and plug-ins that misbehave. */
class PluginTest {
    private static final Path PRODUCT = Run.ROOT.resolve(".build/product");

    @TempDir
    Path folder;

    private Run run(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = Run.command(folder, arguments);
        command.environment().put("XDG_CONFIG_HOME", folder.resolve("config").toString());
        return Run.of(command);
    }

    private String succeed(String... arguments) throws IOException, InterruptedException {
        Run run = run(arguments);
        assertEquals(0, run.status(), run.out() + run.err());
        return run.out();
    }

    private void build(String project, String... more) throws IOException, InterruptedException {
        String maven = System.getProperty("maven.home") == null
                ? "mvn"
                : Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
        Run run = Run.of(new ProcessBuilder(
                        Stream.concat(Stream.of(maven, "-B", "-q", "-f", project, "package"), Stream.of(more))
                                .toList())
                .directory(folder.toFile()));
        assertEquals(0, run.status(), run.out());
    }

    /** The sample has 30 mm on one distance; the median of three runs is the middle one. */
    @Test
    void theExampleFindsBlundersAndPrintsItsTable() throws Exception {
        Path example = PRODUCT.resolve("examples/solver-plugin");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.toList()) {
                Files.copy(
                        file,
                        folder.resolve("example")
                                .resolve(example.relativize(file).toString()));
            }
        }
        build("example", "-Dheliotrope.home=" + PRODUCT.toRealPath());
        assertTrue(succeed("plugin", "install", "example/target/least-absolute.jar")
                .contains("runs with all your rights"));
        assertTrue(succeed("solvers").contains("--option limit=5"));
        assertFalse(succeed("plugin", "check", "least-absolute").contains("FAILED"));
        succeed(
                "convert",
                Run.example("import/depot.gsi"),
                Run.example("import/depot-control.csv"),
                "-o",
                "depot.hnet");
        succeed(
                "adjust",
                "depot.hnet",
                "--solver",
                "least-absolute",
                "--compare",
                "network",
                "-o",
                "r.pdf",
                "-o",
                "r.json");
        assertEquals(1, Collections.frequency(Run.json(folder.resolve("r.json")).findValuesAsText("flagged"), "true"));
        assertTrue(Run.pdfText(folder.resolve("r.pdf"))
                .matches("(?s).*Largest absolute residuals.{0,80}slope distance S2 → S3.*less those of.*"));
        Files.writeString(
                folder.resolve("runs.hnet"),
                Nets.hnet(
                        "least-absolute",
                        "limit=3",
                        "fixz A 0\nnewz B\n<levellingLine>"
                                + "1.000 1.002 1.900"
                                        .replaceAll(
                                                "\\S+", "<heightDifference from='A' to='B' value='$0' sigma='0.001'/>")
                                + "</levellingLine>"));
        succeed("adjust", "runs.hnet", "-o", "r.json");
        assertEquals(1.002, Run.json(folder.resolve("r.json")).at("/points/B/z").asDouble(), 2e-6);
        succeed("plugin", "remove", "least-absolute");
        assertTrue(run("adjust", "runs.hnet").err().contains("No solver \"least-absolute\""));
        succeed("convert", "runs.hnet", "-o", "saved.hnet");
        assertTrue(Files.readString(folder.resolve("saved.hnet"))
                .contains("<solverOption solver=\"least-absolute\" key=\"limit\" value=\"3\"/>"));
    }

    @Test
    void aNewProjectBuildsAndKeepsTheContract() throws Exception {
        succeed("plugin", "new", "My Method");
        build("My Method");
        assertTrue(succeed("plugin", "check", "My Method/target/my-method.jar")
                .contains("ok      my-method stops when it is cancelled"));
        assertTrue(succeed("plugin", "list").startsWith("There is no plug-in"));
    }

    @ParameterizedTest
    @CsvSource({
        "network,bridge-site",
        "station,brosowken-station",
        "intersection,hammer-resection",
        "heights,town-levelling",
        "astro,prey-meridian-arc"
    })
    void ourOwnSolversKeepTheContract(String id, String example) throws Exception {
        succeed("plugin", "check", id, Run.example(example + ".hnet"));
    }

    @Test
    void brokenPlugInsAreNamedAndHarmNothing() throws Exception {
        Path installed = Files.createDirectories(folder.resolve("config/heliotrope/plugins"));
        jar(installed.resolve("twin.jar"), "org.heliotrope.solver", "network");
        jar(installed.resolve("classless.jar"), "org.heliotrope.solver", "ghost");
        jar(installed.resolve("future.jar"), "org.heliotrope.solver;bundle-version=9", "later");
        Files.writeString(installed.resolve("text.jar"), "no jar");
        Run run = run("adjust", Run.example("bridge-site.hnet"), "-o", "r.json");
        assertEquals(0, run.status(), run.err());
        Stream.of(
                        "twin repeats the id \"network\"",
                        "classless cannot be used",
                        "future cannot be loaded",
                        "text.jar cannot be used")
                .forEach(finding -> assertTrue(run.err().contains(finding), run.err()));
        assertTrue(Run.json(folder.resolve("r.json")).findValuesAsText("code").contains("plugin-repeats-id"));
        assertTrue(run("adjust", Run.example("bridge-site.hnet"), "--solver", "ghost")
                .err()
                .contains("\"ghost\" of classless broke down"));
        jar(folder.resolve("again.jar"), "org.heliotrope.solver", "station");
        assertEquals(2, run("plugin", "install", "again.jar").status());
        assertFalse(Files.exists(installed.resolve("again.jar")));
    }

    private static void jar(Path file, String requirement, String id) throws IOException {
        String headers = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: "
                + file.getFileName().toString().replace(".jar", "") + ";singleton:=true\nRequire-Bundle: " + requirement
                + "\n";
        try (JarOutputStream out = new JarOutputStream(
                Files.newOutputStream(file),
                new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8))))) {
            out.putNextEntry(new JarEntry("plugin.xml"));
            out.write(("<?eclipse version='3.4'?><plugin><extension point='org.heliotrope.solver.solvers'><solver id='"
                            + id + "' name='x' class='no.Such'/></extension></plugin>")
                    .getBytes(StandardCharsets.UTF_8));
        }
    }
}
