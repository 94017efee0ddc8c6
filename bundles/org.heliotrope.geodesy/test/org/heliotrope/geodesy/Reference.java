package org.heliotrope.geodesy;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** PROJ's values, which lie beside the checkout. A test that needs them is skipped where they do not. */
public final class Reference {
    private Reference() {}

    public static Path file(String name) {
        Path file = Path.of(System.getProperty("heliotrope.root"))
                .resolveSibling("shared/reference/earth")
                .resolve(name);
        assumeTrue(Files.exists(file));
        return file;
    }

    /** The rows below the head. */
    public static List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(file(name)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    public static Geodetic place(String latitude, String longitude) {
        return new Geodetic(
                Math.toRadians(Double.parseDouble(latitude)), Math.toRadians(Double.parseDouble(longitude)), 0);
    }
}
