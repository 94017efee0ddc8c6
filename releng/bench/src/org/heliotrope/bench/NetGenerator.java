package org.heliotrope.bench;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a synthetic net as gama-local XML, the same for the same arguments: {@code KIND POINTS [free] [bare]}. The kinds are plane,
 * level, gnss, spatial, corridor, hubs and cluster. A bare net has no starting values. Noise matches the standard deviations.
 */
public final class NetGenerator {
    private static final double GON = Math.PI / 200;
    private static final int CORRIDOR_WIDTH = 3;
    private static final int CLUSTER_POINTS = 500;

    private final Random random = new Random(1);
    private final String kind;
    private final Layout layout;
    private final PrintWriter out;

    NetGenerator(String kind, int count, PrintWriter out) {
        this.kind = kind;
        this.out = out;
        double spacing = switch (kind) {
            case "plane", "corridor", "hubs", "cluster" -> 300;
            case "level" -> 1000;
            case "gnss" -> 3000;
            case "spatial" -> 100;
            default -> throw new IllegalArgumentException("There is no kind of net called " + kind);
        };
        layout = new Layout(
                count,
                kind.equals("corridor") ? CORRIDOR_WIDTH : (int) Math.ceil(Math.sqrt(count)),
                spacing,
                !kind.equals("level"),
                random);
        if (kind.equals("hubs")) {
            layout.addHubs(random);
        }
    }

    public static void main(String[] arguments) {
        try (PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)))) {
            new NetGenerator(arguments[0], Integer.parseInt(arguments[1]), out)
                    .write(
                            List.of(arguments).contains("free"),
                            List.of(arguments).contains("bare"));
        }
    }

    /** Makes this a later epoch with errors of its own: the first three tenths of the points slide as a block, and each 23rd moves alone. */
    NetGenerator later() {
        random.setSeed(2);
        for (int point = 0; point < layout.places.length; point++) {
            double[] place = layout.places[point];
            if (10 * point < 3 * layout.places.length) {
                place[0] += 0.08;
                place[2] -= 0.05;
            } else if (point % 23 == 0) {
                Arrays.setAll(place, axis -> place[axis] + random.nextGaussian(0, 0.08));
            }
        }
        return this;
    }

    /** Every so many points, between semicolons. */
    String names(int step) {
        return IntStream.range(0, layout.places.length / step)
                .mapToObj(k -> layout.name(k * step))
                .collect(Collectors.joining(";"));
    }

    void write(boolean free, boolean bare) {
        out.println(
                "<?xml version='1.0'?>\n<gama-local xmlns='http://www.gnu.org/software/gama/gama-local'>\n<network axes-xy='ne' angles='left-handed'>");
        out.println(
                "<parameters sigma-apr='1' sigma-act='aposteriori'/>\n<points-observations direction-stdev='5' zenith-angle-stdev='8' distance-stdev='2 2'>");
        layout.order.forEach(point -> writePoint(point, free, bare));
        for (int station : layout.order) {
            switch (kind) {
                case "level" ->
                    layout.sights.get(station).stream()
                            .filter(to -> to > station)
                            .forEach(to -> writeLevelling(station, to));
                case "gnss" ->
                    layout.sights.get(station).stream()
                            .filter(to -> to > station)
                            .forEach(to -> writeVector(station, to));
                default -> writeSetup(station);
            }
        }
        if (kind.equals("cluster")) {
            writeCluster();
        }
        out.println("</points-observations>\n</network>\n</gama-local>");
    }

    private void writePoint(int point, boolean free, boolean bare) {
        String axes = switch (kind) {
            case "level" -> "z";
            case "gnss", "spatial" -> "xyz";
            default -> "xy";
        };
        boolean control = layout.isControl(point);
        out.print("<point id='" + layout.name(point) + "'");
        for (char axis : axes.toCharArray()) {
            double value = layout.places[point][axis - 'x'] + (control ? 0 : random.nextGaussian(0, 0.03));
            out.print(bare && !control ? "" : " " + axis + "='" + fixed(value, 5) + "'");
        }
        out.println((control && !free ? " fix='" : " adj='")
                + (control && free ? axes.toUpperCase(java.util.Locale.ROOT) : axes) + "'/>");
    }

    private void writeSetup(int station) {
        double orientation = random.nextDouble(400);
        boolean spatial = kind.equals("spatial");
        out.println("<obs from='" + layout.name(station) + "'>");
        for (int target : layout.sights.get(station)) {
            double[] d = layout.difference(station, target);
            double level = Math.hypot(d[0], d[1]);
            double length = spatial ? Math.hypot(level, d[2]) : level;
            writeSight(
                    "direction",
                    target,
                    (Math.atan2(d[1], d[0]) / GON - orientation + random.nextGaussian(0, 5e-4) + 800) % 400);
            writeSight(
                    spatial ? "s-distance" : "distance",
                    target,
                    length + random.nextGaussian(0, 0.002 + 2e-6 * length));
            if (spatial) {
                writeSight("z-angle", target, Math.atan2(level, d[2]) / GON + random.nextGaussian(0, 8e-4));
            }
        }
        out.println("</obs>");
    }

    private void writeSight(String type, int target, double value) {
        out.println("<" + type + " to='" + layout.name(target) + "' val='" + fixed(value, 6) + "'/>");
    }

    private void writeLevelling(int from, int to) {
        out.println("<height-differences><dh" + ends(from, to) + " val='"
                + fixed(layout.difference(from, to)[2] + random.nextGaussian(0, 0.001), 6)
                + "' stdev='1'/></height-differences>");
    }

    /** Each component has 4 mm of its own and 2 mm that all three share. */
    private void writeVector(int from, int to) {
        double shared = random.nextGaussian(0, 0.002);
        out.print("<vectors><vec" + ends(from, to));
        for (int axis = 0; axis < 3; axis++) {
            out.print(" d" + (char) ('x' + axis) + "='"
                    + fixed(layout.difference(from, to)[axis] + shared + random.nextGaussian(0, 0.004), 5) + "'");
        }
        out.println("/><cov-mat dim='3' band='2'>20 4 4 20 4 20</cov-mat></vectors>");
    }

    /** Observed coordinates all over the net, each with 10 mm of its own and 5 mm that all share. */
    private void writeCluster() {
        List<Integer> points = layout.order.stream()
                .filter(point -> !layout.isControl(point))
                .limit(CLUSTER_POINTS)
                .toList();
        double shared = random.nextGaussian(0, 0.005);
        out.println("<coordinates>");
        for (int point : points) {
            out.println("<point id='" + layout.name(point) + "' x='"
                    + fixed(layout.places[point][0] + shared + random.nextGaussian(0, 0.01), 5) + "' y='"
                    + fixed(layout.places[point][1] + shared + random.nextGaussian(0, 0.01), 5) + "'/>");
        }
        int size = 2 * points.size();
        out.println("<cov-mat dim='" + size + "' band='" + (size - 1) + "'>");
        for (int row = 0; row < size; row++) {
            out.println("125" + " 25".repeat(size - 1 - row));
        }
        out.println("</cov-mat></coordinates>");
    }

    private String ends(int from, int to) {
        return " from='" + layout.name(from) + "' to='" + layout.name(to) + "'";
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }
}
