package org.heliotrope.solver.network.closures;

import java.util.List;
import java.util.Locale;

/**
 * A sum of observations that should be nil.
 *
 * @param route the positions of its points, in order
 * @param sigma a priori, of the misclosure
 * @param length of the route in metres, or NaN
 */
record Closure(Kind kind, List<Integer> route, double misclosure, double sigma, double length) {
    enum Kind {
        LEVELLING_LOOP,
        TRIANGLE,
        TRAVERSE_ANGLES,
        TRAVERSE_POSITION,
        DISTANCE_BACK,
        LEVELLING_BACK;

        boolean isAngular() {
            return this == TRIANGLE || this == TRAVERSE_ANGLES;
        }

        String key() {
            return "closure." + name().toLowerCase(Locale.ROOT);
        }
    }
}
