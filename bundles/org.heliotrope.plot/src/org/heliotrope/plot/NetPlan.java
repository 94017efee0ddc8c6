package org.heliotrope.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotrope.model.reduction.Reduction;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Overlay;
import org.heliotrope.solver.Result;

/** The points and lines of a net as the map shows them, with a spatial index. It does not change once made. */
public final class NetPlan {
    private final Snapshot network;
    private final Optional<Result> result;
    private final List<PlanLine> lines = new ArrayList<>();
    private final Map<Long, Integer> lineIndex = new HashMap<>();
    private final List<PlanPoint> points;
    private final int[][] neighbours;
    private final Box bounds;
    private final BoxIndex pointBoxes;
    private final BoxIndex lineBoxes;
    private final PlanSummary summary;
    private final List<Overlay> overlays;

    // An overview visits every point in each frame, and objects would cost it a cache miss apiece.
    final double[] places;
    final int[] ends;
    final int[] control;
    final int[] notableLines;

    /** @param result of this network or of an earlier state of it, whose points are then matched by name */
    public NetPlan(Snapshot network, Optional<Result> result) {
        this.network = network;
        this.result = result;
        for (int i = 0; i < network.observations().size(); i++) {
            ObservationData observation =
                    network.observations().get(Reduction.of(network).observationOf(i));
            addLeg(i, observation, observation.to());
            addLeg(i, observation, observation.backsight());
        }
        neighbours = findNeighbours();
        points = PointPlacement.place(network, result, neighbours);
        result.ifPresent(this::enter);
        overlays = result.map(Result::overlays).orElse(List.of());
        bounds = points.stream().map(PlanPoint::box).reduce(Box.EMPTY, Box::union);
        pointBoxes = new BoxIndex(points.size(), p -> points.get(p).box(), bounds);
        lineBoxes = new BoxIndex(lines.size(), this::lineBox, bounds);
        summary = PlanSummary.of(points, lines);
        places = new double[2 * points.size()];
        Arrays.setAll(
                places, i -> i % 2 == 0 ? point(i / 2).east() : point(i / 2).north());
        ends = new int[2 * lines.size()];
        Arrays.setAll(ends, i -> i % 2 == 0 ? line(i / 2).from() : line(i / 2).to());
        control = IntStream.range(0, points.size())
                .filter(p -> point(p).symbol().isControl())
                .toArray();
        notableLines = IntStream.range(0, lines.size())
                .filter(l ->
                        line(l).flagged || line(l).leastRedundancy < LineClass.LEAST_CHECKED && !line(l).isSideShot)
                .toArray();
    }

    public Snapshot network() {
        return network;
    }

    /** By its position in the snapshot. */
    public PlanPoint point(int index) {
        return points.get(index);
    }

    public PlanLine line(int index) {
        return lines.get(index);
    }

    public Box bounds() {
        return bounds;
    }

    /** Whether it has points, and none with a position, so that the map has no scale and no north. */
    public boolean isSchematic() {
        return summary.schematic();
    }

    /** Without the turning points that are folded into their sections. */
    public int[] pointsIn(Box ground) {
        int[] found = pointBoxes.find(ground);
        boolean hasFolded = summary.symbols().contains(PointSymbol.FOLDED);
        return hasFolded
                ? Arrays.stream(found)
                        .filter(p -> point(p).symbol() != PointSymbol.FOLDED)
                        .toArray()
                : found;
    }

    /** The lines whose bounding boxes meet this ground. */
    public int[] linesIn(Box ground) {
        return lineBoxes.find(ground);
    }

    public Box lineBox(int line) {
        return point(line(line).from()).box().union(point(line(line).to()).box());
    }

    /** The line between two named points, or −1. */
    public int lineBetween(String from, String to) {
        int a = network.indexOf(from);
        int b = to.isEmpty() ? -1 : network.indexOf(to);
        return a < 0 || b < 0 ? -1 : lineIndex.getOrDefault(key(a, b), -1);
    }

    public OptionalInt pointNear(double east, double north, double reach) {
        return nearest(
                pointsIn(Box.around(east, north, reach)),
                reach,
                p -> Math.hypot(point(p).east() - east, point(p).north() - north));
    }

    public OptionalInt lineNear(double east, double north, double reach) {
        return nearest(linesIn(Box.around(east, north, reach)), reach, l -> {
            PlanPoint a = point(line(l).from());
            double dx = point(line(l).to()).east() - a.east();
            double dy = point(line(l).to()).north() - a.north();
            double along =
                    Math.max(0, Math.min(1, ((east - a.east()) * dx + (north - a.north()) * dy) / (dx * dx + dy * dy)));
            return Math.hypot(a.east() + along * dx - east, a.north() + along * dy - north);
        });
    }

    /** The points that lines join to this one. */
    public IntStream neighbours(int point) {
        return Arrays.stream(neighbours[point]);
    }

    Optional<Result> result() {
        return result;
    }

    List<Overlay> overlays() {
        return overlays;
    }

    PlanSummary summary() {
        return summary;
    }

    private static OptionalInt nearest(int[] candidates, double reach, IntToDoubleFunction distance) {
        return Arrays.stream(candidates)
                .filter(i -> distance.applyAsDouble(i) <= reach)
                .reduce((a, b) -> distance.applyAsDouble(b) < distance.applyAsDouble(a) ? b : a);
    }

    private long key(int a, int b) {
        return (long) Math.min(a, b) * network.points().size() + Math.max(a, b);
    }

    private void addLeg(int index, ObservationData observation, String target) {
        int to = target.isEmpty() ? -1 : network.indexOf(target);
        int from = to < 0 ? -1 : network.indexOf(observation.from());
        if (from >= 0 && from != to) {
            int line = lineIndex.computeIfAbsent(key(from, to), key -> lines.size());
            if (line == lines.size()) {
                lines.add(new PlanLine(from, to));
                lines.get(line).isSideShot = Reduction.of(network).isSideShot(observation);
            }
            lines.get(line).add(index, observation, from);
        }
    }

    private int[][] findNeighbours() {
        int[] count = new int[network.points().size()];
        for (PlanLine line : lines) {
            count[line.from()]++;
            count[line.to()]++;
        }
        int[][] found = new int[count.length][];
        Arrays.setAll(found, p -> new int[count[p]]);
        for (PlanLine line : lines) {
            found[line.from()][--count[line.from()]] = line.to();
            found[line.to()][--count[line.to()]] = line.from();
        }
        return found;
    }

    private void enter(Result result) {
        for (ObservationResult tested : result.observations()) {
            ObservationData observation = result.network().observations().get(tested.index());
            withLine(observation.from(), observation.to(), line -> line.add(tested));
            withLine(observation.from(), observation.backsight(), line -> line.add(tested));
        }
        List<PointData> solved = result.network().points();
        result.lines()
                .forEach(relative -> withLine(
                        solved.get(relative.from()).name(),
                        solved.get(relative.to()).name(),
                        line -> line.ellipse = relative.ellipse()));
    }

    private void withLine(String from, String to, Consumer<PlanLine> action) {
        int line = to.isEmpty() ? -1 : lineBetween(from, to);
        if (line >= 0) {
            action.accept(lines.get(line));
        }
    }
}
