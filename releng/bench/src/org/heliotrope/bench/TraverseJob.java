package org.heliotrope.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * A total station's job: one to three rows of stations, marks between them, side shots, and rounds in two faces. The instrument is the one that
 * the product assumes, 3″ and 2 mm + 2 ppm, and each placing of instrument or target has an error of its own.
 */
final class TraverseJob extends StudyJob {
    private static final double GON = Math.PI / 200;
    private static final double POINTING = 3 * Math.PI / 648_000;
    private static final double RADIUS = 6_371_000;
    private static final double REFRACTION = 0.13;

    /** One line of the field book. */
    private static final class Pointing {
        private String station;
        private String target;
        private double hi;
        private double ht;
        private double direction;
        private double zenith;
        private double distance;
    }

    private final List<List<Pointing>> setups = new ArrayList<>();
    private final Map<String, Set<String>> sights = new LinkedHashMap<>();

    /** The names that a mistake has touched, so that the next is made elsewhere. */
    private final Set<String> spoiled = new HashSet<>();

    /** @param centring the standard deviation of a target's placing; the product assumes 1 mm */
    TraverseJob(Random random, int rows, int columns, double centring) {
        super(random);
        layOut(rows, columns, 40 + 110 * random.nextDouble());
        int rounds = rows * columns > 100 ? 1 : 1 + random.nextInt(3);
        sights.forEach((station, targets) -> observe(station, List.copyOf(targets), rounds, centring));
    }

    @Override
    List<String> lines() {
        List<String> lines = controlLines();
        lines.add("from,to,hi,ht,direction [gon],zenith [gon],slope distance");
        setups.forEach(setup -> setup.forEach(p -> lines.add(text(
                "%s,%s,%.3f,%.3f,%.5f,%.5f,%.4f",
                p.station, p.target, p.hi, p.ht, (p.direction / GON % 400 + 400) % 400, p.zenith / GON, p.distance))));
        return lines;
    }

    /** On a station that others sight, and a target that others sight. */
    @Override
    Planted plant(String kind) {
        List<Pointing> setup;
        String station;
        List<String> tied;
        do {
            setup = any(setups);
            station = setup.get(0).station;
            tied = setup.stream()
                    .map(p -> p.target)
                    .distinct()
                    .filter(name -> !name.startsWith("2") && !spoiled.contains(name))
                    .toList();
        } while (spoiled.contains(station) || tied.size() < 2);
        String target = any(tied);
        spoiled.addAll(List.of(station, target));
        List<Pointing> aimed =
                setup.stream().filter(p -> p.target.equals(target)).toList();
        return switch (kind) {
            case "target height", "prism constant", "plain blunder", "mistyped name" -> onShot(kind, aimed);
            case "instrument height", "swapped names", "wrong station", "knock" -> onSetup(kind, setup, target, tied);
            case "control digit", "control swapped", "control disturbed" -> onControl(kind);
            default -> onJob(kind);
        };
    }

    private Planted onShot(String kind, List<Pointing> aimed) {
        String target = aimed.get(0).target;
        switch (kind) {
            case "target height" -> {
                double wrong = any(List.of(0.0, aimed.get(0).ht + 0.1, aimed.get(0).ht + 0.3, aimed.get(0).ht - 0.2));
                aimed.forEach(p -> p.ht = wrong);
                return Planted.of(target, "target-height");
            }
            case "prism constant" -> {
                double error = signed(0.0175, 0.030, 0.0344);
                everywhere(p -> p.distance += p.target.equals(target) ? error : 0);
                return Planted.of(target, "prism-constant");
            }
            case "mistyped name" -> {
                aimed.forEach(p -> p.target = target + "O");
                return Planted.of(target, "two-names-one-point", "name-misspelled");
            }
            default -> {
                double error = signed(0.09, 0.27, 1.0, 9.0);
                boolean ofDistance = random.nextBoolean();
                aimed.forEach(p -> p.distance += ofDistance ? error : 0);
                aimed.forEach(p -> p.direction += ofDistance ? 0 : error * GON);
                return Planted.of(target);
            }
        }
    }

    private Planted onSetup(String kind, List<Pointing> setup, String target, List<String> tied) {
        String station = setup.get(0).station;
        switch (kind) {
            case "instrument height" -> {
                double wrong = random.nextBoolean() ? 0 : setup.get(0).hi + signed(0.05, 0.09, 0.18);
                setup.forEach(p -> p.hi = wrong);
                return Planted.of(station, "instrument-height");
            }
            case "swapped names" -> {
                String other =
                        any(tied.stream().filter(name -> !name.equals(target)).toList());
                Map<String, String> swap = Map.of(target, other, other, target);
                setup.forEach(p -> p.target = swap.getOrDefault(p.target, p.target));
                return Planted.of(target, "names-swapped");
            }
            case "wrong station" -> {
                setup.forEach(p -> p.station = target);
                return Planted.of(station, "wrong-station");
            }
            default -> {
                double turn = signed(0.015, 0.03, 0.045) * GON;
                setup.subList((int) (setup.size() * (0.3 + 0.4 * random.nextDouble())), setup.size())
                        .forEach(p -> p.direction += turn);
                return Planted.of(station, "instrument-knocked");
            }
        }
    }

    private Planted onControl(String kind) {
        String name = any(List.copyOf(control.keySet()));
        double[] place = control.get(name);
        if (kind.equals("control digit")) {
            int axis = random.nextInt(3);
            return wrongDigit(name, axis, any(axis == 2 ? List.of(0.1, 1.0, 10.0) : List.of(0.1, 1.0, 10.0, 100.0)));
        }
        if (kind.equals("control swapped")) {
            control.put(name, new double[] {place[1], place[0], place[2]});
            return Planted.of(name, "axes-swapped");
        }
        double bearing = 2 * Math.PI * random.nextDouble();
        double shift = 0.04 + 0.06 * random.nextDouble();
        place[0] += shift * Math.cos(bearing);
        place[1] += shift * Math.sin(bearing);
        return Planted.of(name, "control-suspect", "control-digit");
    }

    private Planted onJob(String kind) {
        switch (kind) {
            case "reused name" -> {
                List<String> shots = truth.keySet().stream()
                        .filter(name -> name.startsWith("2"))
                        .toList();
                everywhere(p -> p.target = p.target.equals(shots.get(shots.size() - 1)) ? shots.get(0) : p.target);
                return Planted.of(shots.get(0), "one-name-two-points");
            }
            case "restarted numbers" -> {
                List<String> shots = truth.keySet().stream()
                        .filter(name -> name.startsWith("2"))
                        .toList();
                List<String> later = shots.subList((shots.size() + 1) / 2, shots.size());
                everywhere(p -> p.target = later.contains(p.target) ? shots.get(later.indexOf(p.target)) : p.target);
                return Planted.of(shots.get(0), "numbers-restart");
            }
            case "grid scale" -> {
                double k = 1 + signed(100e-6, 250e-6, 400e-6);
                everywhere(p -> {
                    p.distance *= Math.hypot(k * Math.sin(p.zenith), Math.cos(p.zenith));
                    p.zenith = (Math.atan2(k * Math.sin(p.zenith), Math.cos(p.zenith)) + 2 * Math.PI) % (2 * Math.PI);
                });
                return Planted.of("", "scale-mismatch");
            }
            case "feet" -> {
                everywhere(p -> p.distance /= 0.3048);
                everywhere(p -> p.hi /= 0.3048);
                everywhere(p -> p.ht /= 0.3048);
                return Planted.of("", "length-unit");
            }
            case "degrees as gon" -> {
                everywhere(p -> p.direction = 0.9 * ((p.direction + 4 * Math.PI) % (2 * Math.PI)));
                everywhere(p -> p.zenith *= 0.9);
                return Planted.of("", "angle-unit");
            }
            case "reversed sense" -> {
                everywhere(p -> p.direction = -p.direction);
                return Planted.of("", "sense-reversed");
            }
            default -> throw new IllegalArgumentException(kind);
        }
    }

    private void everywhere(Consumer<Pointing> change) {
        setups.forEach(setup -> setup.forEach(change));
    }

    private void layOut(int rows, int columns, double step) {
        for (int s = 0; s < rows * columns; s++) {
            addPoint("S" + (s + 1), s / columns, s % columns, step);
            sights.put("S" + (s + 1), new TreeSet<>());
        }
        List<String> stations = List.copyOf(sights.keySet());
        for (int s = 0; s < stations.size(); s++) {
            boolean isLast = s % columns == columns - 1;
            boolean crosses = s % columns == 0 || isLast || random.nextBoolean();
            for (int other : new int[] {isLast ? -1 : s + 1, crosses ? s + columns : -1}) {
                if (other > 0 && other < stations.size()) {
                    sights.get(stations.get(s)).add(stations.get(other));
                    sights.get(stations.get(other)).add(stations.get(s));
                }
            }
            String mark = "T" + (s + 1);
            addPoint(mark, s / columns + 0.55, s % columns + (isLast ? -0.5 : 0.5), step);
            stations.stream()
                    .sorted(Comparator.comparingDouble(station -> apart(station, mark)))
                    .limit(2 + random.nextInt(2))
                    .forEach(station -> sights.get(station).add(mark));
            if (s % 2 == 0 && stations.size() < 100) {
                addPoint("2" + (100 + s), s / columns - 0.55, s % columns, step);
                sights.get(stations.get(s)).add("2" + (100 + s));
            }
        }
        List.of(
                        "S1",
                        "T" + columns,
                        "S" + rows * columns,
                        "T" + (rows * columns - columns + 1 + (rows == 1 ? columns / 2 : 0)))
                .forEach(this::fix);
    }

    private void observe(String station, List<String> targets, int rounds, double centring) {
        double hi = Math.rint(1400 + 300 * random.nextDouble()) / 1000;
        double zero = 2 * Math.PI * random.nextDouble();
        double[] at = placed(station, 0.001, hi);
        List<Pointing> exact =
                targets.stream().map(target -> sight(at, target, centring)).toList();
        List<Pointing> setup = new ArrayList<>();
        for (int step = 0; step < 2 * rounds * exact.size(); step++) {
            int inRound = step % (2 * exact.size());
            boolean isRight = inRound >= exact.size();
            Pointing sight = exact.get(isRight ? 2 * exact.size() - 1 - inRound : inRound);
            Pointing read = new Pointing();
            read.station = station;
            read.target = sight.target;
            read.hi = hi;
            read.ht = sight.ht;
            read.direction = sight.direction
                    - zero
                    + (isRight ? Math.PI - 2 * POINTING : 2 * POINTING)
                    + POINTING * random.nextGaussian();
            read.zenith = (isRight ? 2 * Math.PI - sight.zenith : sight.zenith) + POINTING * random.nextGaussian();
            read.distance = sight.distance + 0.0003 * random.nextGaussian();
            setup.add(read);
        }
        setups.add(setup);
    }

    /** On a sphere, with the coordinates at a height of 120 m. The error of the distance is that of the line, and stays in all rounds. */
    private Pointing sight(double[] at, String target, double centring) {
        Pointing sight = new Pointing();
        sight.target = target;
        sight.ht = any(List.of(1.3, 1.5, 1.8, 2.0));
        double[] to = placed(target, centring, sight.ht);
        double arc = Math.hypot(to[0] - at[0], to[1] - at[1]) / (RADIUS + 120);
        double out = (RADIUS + to[2]) * Math.sin(arc);
        double up = (RADIUS + to[2]) * Math.cos(arc) - RADIUS - at[2];
        sight.direction = Math.atan2(to[1] - at[1], to[0] - at[0]);
        sight.zenith = Math.atan2(out, up) - REFRACTION * arc / 2;
        sight.distance = Math.hypot(out, up) + (0.002 + 2e-6 * out) * random.nextGaussian();
        return sight;
    }

    private double[] placed(String name, double centring, double height) {
        double[] mark = truth.get(name);
        return new double[] {
            mark[0] + centring * random.nextGaussian(),
            mark[1] + centring * random.nextGaussian(),
            mark[2] + height + 0.001 * random.nextGaussian()
        };
    }

    private double apart(String a, String b) {
        return Math.hypot(truth.get(a)[0] - truth.get(b)[0], truth.get(a)[1] - truth.get(b)[1]);
    }
}
