package org.heliotrope.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** A simulated job in which mistakes can be planted. Coordinates are north, east and up. */
abstract class StudyJob {
    /**
     * @param codes of the findings that name it
     * @param point that such a finding must blame; empty if the whole job is at fault
     */
    record Planted(Set<String> codes, String point) {
        static Planted of(String point, String... codes) {
            return new Planted(Set.of(codes), point);
        }
    }

    final Random random;
    final Map<String, double[]> truth = new LinkedHashMap<>();
    final Map<String, double[]> control = new LinkedHashMap<>();

    StudyJob(Random random) {
        this.random = random;
    }

    abstract Planted plant(String kind);

    /** As a table that the product reads. */
    abstract List<String> lines();

    <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    double signed(Double... sizes) {
        return any(List.of(sizes)) * (random.nextBoolean() ? 1 : -1);
    }

    /** Near a node of a grid, on rolling ground, to the millimetre. */
    void addPoint(String name, double row, double column, double step) {
        double north = 5000 + step * (row + 0.5 * random.nextDouble());
        double east = 2000 + step * (column + 0.5 * random.nextDouble());
        double up = 120 + 8 * Math.sin(north / 170) + 6 * Math.cos(east / 230) + random.nextGaussian();
        truth.put(
                name,
                Arrays.stream(new double[] {north, east, up})
                        .map(value -> Math.rint(1000 * value) / 1000)
                        .toArray());
    }

    void fix(String name) {
        control.put(name, truth.get(name).clone());
    }

    List<String> controlLines() {
        List<String> lines = new ArrayList<>(List.of("name,north,east,height,role"));
        control.forEach(
                (name, place) -> lines.add(text("%s,%.3f,%.3f,%.3f,fixed", name, place[0], place[1], place[2])));
        lines.add("");
        return lines;
    }

    /** Changes one digit of a control point's coordinate. */
    Planted wrongDigit(String name, int axis, double worth) {
        double[] place = control.get(name);
        long digit = (long) (place[axis] / worth) % 10;
        place[axis] += worth * ((digit + 1 + random.nextInt(9)) % 10 - digit);
        return Planted.of(name, "control-digit", "control-suspect");
    }

    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
