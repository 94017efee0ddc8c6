package org.heliotrope.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Sessions of three receivers round a ring of points, with two vectors from each. A vector is good to 4 mm in plan and 8 mm in height. */
final class GnssJob extends StudyJob {
    private static final double[] SIGMAS = {0.004, 0.004, 0.008};

    private record Vector(int session, String from, String to, double[] components) {}

    private final List<Vector> vectors = new ArrayList<>();

    GnssJob(Random random) {
        super(random);
        int count = 8 + random.nextInt(5);
        for (int p = 0; p < count; p++) {
            addPoint(
                    "G" + p,
                    3 + 2 * Math.cos(2 * Math.PI * p / count),
                    3 + 2 * Math.sin(2 * Math.PI * p / count),
                    1000);
        }
        for (int session = 0; session < count; session++) {
            measure(session, "G" + session, "G" + (session + 1) % count);
            measure(session, "G" + session, "G" + (session + 2 + random.nextInt(2)) % count);
        }
        List.of("G0", "G" + count / 3, "G" + 2 * count / 3).forEach(this::fix);
    }

    @Override
    Planted plant(String kind) {
        Vector vector = any(vectors);
        if (kind.equals("reversed vector")) {
            vectors.set(vectors.indexOf(vector), new Vector(vector.session, vector.to, vector.from, vector.components));
            return Planted.of(vector.to, "vector-reversed");
        }
        String point = random.nextBoolean() ? vector.from : vector.to;
        double higher = signed(0.1, 0.2, 0.5, 1.8);
        for (Vector each : vectors) {
            each.components[2] += each.session == vector.session && each.to.equals(point) ? higher : 0;
            each.components[2] -= each.session == vector.session && each.from.equals(point) ? higher : 0;
        }
        return Planted.of(point, "antenna-height");
    }

    @Override
    List<String> lines() {
        List<String> lines = controlLines();
        lines.add("from,to,dx,sigma [mm],dy,sigma [mm],dz,sigma [mm]");
        vectors.forEach(each -> lines.add(text(
                "%s,%s,%.4f,4,%.4f,4,%.4f,8",
                each.from, each.to, each.components[0], each.components[1], each.components[2])));
        return lines;
    }

    private void measure(int session, String from, String to) {
        double[] components = new double[3];
        Arrays.setAll(
                components, axis -> truth.get(to)[axis] - truth.get(from)[axis] + SIGMAS[axis] * random.nextGaussian());
        vectors.add(new Vector(session, from, to, components));
    }
}
