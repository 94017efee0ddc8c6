package org.heliotrope.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes a synthetic job as GSI-16: a chain of stations, each with rounds in two faces to its neighbours, and with side shots. */
final class GsiJob {
    private static final double GON = 200 / Math.PI;
    private static final double SECOND = Math.PI / 648_000;
    private static final int ROW = 40;

    private final Random random = new Random(1);
    private final List<String> lines = new ArrayList<>();
    private final List<double[]> stations = new ArrayList<>();

    private GsiJob() {}

    /** The stations lie on a jittered grid of 150 m, and sight those beside, before and behind them. */
    static List<String> lines(int stationCount, int rounds, int sideShots) {
        GsiJob job = new GsiJob();
        for (int s = 0; s < stationCount; s++) {
            job.stations.add(job.near(new double[] {150 * (s / ROW), 150 * (s % ROW), 0}, 20));
        }
        for (int s = 0; s < stationCount; s++) {
            job.setUp(s, rounds, sideShots);
        }
        return job.lines;
    }

    private void setUp(int s, int rounds, int sideShots) {
        lines.add("*41%04d+0000000000000021 42....+%s 43....+%016d".formatted(block(), name("S" + s), 1500));
        double[] at = near(stations.get(s), 0.001);
        Map<String, double[]> targets = new LinkedHashMap<>();
        for (int other : new int[] {s - ROW, s % ROW > 0 ? s - 1 : -1, s % ROW < ROW - 1 ? s + 1 : -1, s + ROW}) {
            if (other >= 0 && other < stations.size()) {
                targets.put("S" + other, near(stations.get(other), 0.001));
            }
        }
        for (int pass = 0; pass < 2 * rounds; pass++) {
            for (Map.Entry<String, double[]> target : targets.entrySet()) {
                point(target.getKey(), at, target.getValue(), pass % 2 == 1);
            }
        }
        for (int shot = 0; shot < sideShots; shot++) {
            point("D" + (s * sideShots + shot), at, near(at, 30), false);
        }
    }

    private void point(String name, double[] at, double[] target, boolean isRight) {
        double north = target[0] - at[0];
        double east = target[1] - at[1];
        double level = Math.hypot(north, east);
        double rise = target[2] - at[2];
        double direction = Math.atan2(east, north) + (isRight ? 3 : 2) * Math.PI + 3 * SECOND * random.nextGaussian();
        // With the curvature of the earth, less refraction.
        double zenith = Math.atan2(level, rise) + 0.87 * level / 12_742_000 + 3 * SECOND * random.nextGaussian();
        lines.add("*11%04d+%s 21.322+%016d 22.322+%016d 31..06+%016d 87..10+%016d"
                .formatted(
                        block(),
                        name(name),
                        Math.round(direction % (2 * Math.PI) * GON * 1e5),
                        Math.round((isRight ? 2 * Math.PI - zenith : zenith) * GON * 1e5),
                        Math.round((Math.hypot(level, rise) + 0.0003 * random.nextGaussian()) * 1e4),
                        1500));
    }

    private double[] near(double[] place, double sigma) {
        return new double[] {
            place[0] + sigma * random.nextGaussian(),
            place[1] + sigma * random.nextGaussian(),
            place[2] + Math.min(sigma, 2) * random.nextGaussian()
        };
    }

    private int block() {
        return (lines.size() + 1) % 10_000;
    }

    private static String name(String name) {
        return "0".repeat(16 - name.length()) + name;
    }
}
