package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Runs the built product's command line inside the test's own process, for tests with many small inputs. */
final class InProcess {
    private static final ClassLoader PRODUCT = loader();

    private InProcess() {}

    /** There is no working folder, so files need their whole paths. */
    static synchronized Run run(String... arguments) throws ReflectiveOperationException {
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ClassLoader realLoader = Thread.currentThread().getContextClassLoader();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
            System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
            Thread.currentThread().setContextClassLoader(PRODUCT);
            Object status = PRODUCT.loadClass("org.heliotrope.cli.PlainStart")
                    .getMethod("run", String[].class)
                    .invoke(null, (Object) arguments);
            return new Run(
                    (Integer) status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        } finally {
            Thread.currentThread().setContextClassLoader(realLoader);
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }

    /** Adjusts a file that must solve. Each option is KEY=VALUE. */
    static JsonNode solved(Path file, Path scratch, String... options)
            throws IOException, ReflectiveOperationException {
        Path result = scratch.resolve("result.json");
        List<String> arguments = new ArrayList<>(List.of("adjust", file.toString(), "-o", result.toString()));
        for (String option : options) {
            Collections.addAll(arguments, "--option", option);
        }
        Run run = run(arguments.toArray(String[]::new));
        assertEquals(0, run.status(), run.err());
        return Run.json(result);
    }

    private static ClassLoader loader() {
        try {
            URL jar = Run.ROOT.resolve(".build/product/lib/cli.jar").toUri().toURL();
            return new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
        } catch (MalformedURLException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
