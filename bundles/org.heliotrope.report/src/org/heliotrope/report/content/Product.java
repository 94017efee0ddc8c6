package org.heliotrope.report.content;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.jar.JarInputStream;

/** What the product says about itself. */
public final class Product {
    private Product() {}

    /** The release, such as 1.0.0. */
    public static String version() {
        // The manifest is read from the jar, since the command line may run outside OSGi.
        try (JarInputStream bundle = new JarInputStream(Product.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .openStream())) {
            return Optional.ofNullable(bundle.getManifest())
                    .map(manifest -> manifest.getMainAttributes()
                            .getValue("Bundle-Version")
                            .replaceFirst("\\.[^.]*$", ""))
                    .orElse("unreleased");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
