package org.heliotrope.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A grid of sections of about a kilometre, half of them levelled back too, at 1 mm for a kilometre. Its corners are benchmarks, each with another near by. */
final class LevellingJob extends StudyJob {
    private static final int SIDE = 4;

    /** A run from one point to the next. */
    private static final class Section {
        private String from;
        private String to;
        private double rise;
        private double length;
    }

    private final List<Section> sections = new ArrayList<>();

    LevellingJob(Random random) {
        super(random);
        for (int p = 0; p < SIDE * SIDE; p++) {
            addPoint("P" + p, p / SIDE, p % SIDE, 800);
        }
        for (int p = 0; p < SIDE * SIDE; p++) {
            for (int next : new int[] {p % SIDE < SIDE - 1 ? p + 1 : -1, p + SIDE < SIDE * SIDE ? p + SIDE : -1}) {
                if (next > 0) {
                    level("P" + p, "P" + next);
                }
                if (next > 0 && random.nextBoolean()) {
                    level("P" + next, "P" + p);
                }
            }
        }
        for (int corner : new int[] {0, SIDE - 1, SIDE * SIDE - SIDE, SIDE * SIDE - 1}) {
            addPoint("P" + corner + "a", corner / SIDE, corner % SIDE, 800);
            fix("P" + corner);
            fix("P" + corner + "a");
        }
    }

    @Override
    Planted plant(String kind) {
        Section section = any(sections);
        String benchmark = any(
                control.keySet().stream().filter(name -> !name.endsWith("a")).toList());
        switch (kind) {
            case "misread staff" -> {
                section.rise += signed(0.1, 0.2, 0.5, 1.0);
                return Planted.of(section.to, "staff-misread");
            }
            case "reversed section" -> {
                section.rise = -section.rise;
                return Planted.of(section.to, "section-reversed");
            }
            case "wrong benchmark" -> {
                double higher = truth.get(benchmark + "a")[2] - truth.get(benchmark)[2];
                sections.forEach(each -> each.rise += each.to.equals(benchmark) ? higher : 0);
                sections.forEach(each -> each.rise -= each.from.equals(benchmark) ? higher : 0);
                return Planted.of(benchmark, "wrong-benchmark");
            }
            default -> {
                return wrongDigit(benchmark, 2, any(List.of(0.1, 1.0)));
            }
        }
    }

    @Override
    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of("name,height,role"));
        control.forEach((name, place) -> lines.add(text("%s,%.3f,fixed", name, place[2])));
        lines.addAll(List.of("", "from,to,dh,length [m]"));
        sections.forEach(each -> lines.add(text("%s,%s,%.5f,%.0f", each.from, each.to, each.rise, each.length)));
        return lines;
    }

    private void level(String from, String to) {
        Section section = new Section();
        section.from = from;
        section.to = to;
        section.length = Math.hypot(truth.get(to)[0] - truth.get(from)[0], truth.get(to)[1] - truth.get(from)[1]);
        section.rise = truth.get(to)[2]
                - truth.get(from)[2]
                + 0.001 * Math.sqrt(section.length / 1000) * random.nextGaussian();
        sections.add(section);
    }
}
