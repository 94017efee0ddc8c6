package org.heliotrope.io.dna;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One measurement as DNA text and DynaML both hold it, with its numbers still as text. */
final class Measurement {
    /** A direction of a set, or one baseline or position of a cluster. */
    static final class Part {
        final Map<String, String> fields = new HashMap<>();

        /** X, Y and Z, and the upper triangle of their covariance by rows. */
        final List<String> numbers = new ArrayList<>();

        /** For each later part, the block of covariances with it, by rows. */
        final List<String> covariances = new ArrayList<>();

        final int line;

        Part(int line) {
            this.line = line;
        }

        /** A field by its name in DynaML. */
        String get(String name) {
            return fields.getOrDefault(name, "").strip();
        }
    }

    final Part head;
    final List<Part> parts = new ArrayList<>();

    Measurement(int line) {
        head = new Part(line);
    }
}
