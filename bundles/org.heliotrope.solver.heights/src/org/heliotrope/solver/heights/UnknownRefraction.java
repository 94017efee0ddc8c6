package org.heliotrope.solver.heights;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.heliotrope.document.Row;
import org.heliotrope.document.Section;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.FindingCode;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Statistics;
import org.heliotrope.solver.support.Assessment;
import org.heliotrope.solver.support.Refusal;
import org.heliotrope.solver.support.Sheets;
import org.heliotrope.solver.support.SmallAdjustment;

/** Heights together with k, common to all sights or one for each station. Baeyer's three problems are its smallest cases. */
final class UnknownRefraction {
    private static final double WEAK = 10;
    private static final double HOPELESS = 1000;

    private final Snapshot network;
    private final HeightGraph graph;
    private final List<Integer> points;
    private final List<String> stations;
    private final boolean byStation;
    private final Map<Integer, HeightLine> lineOf = new TreeMap<>();

    UnknownRefraction(Snapshot network, List<HeightLine> lines, boolean byStation) {
        this.network = network;
        this.byStation = byStation;
        graph = new HeightGraph(network, lines);
        points = graph.points.stream()
                .filter(point -> !graph.fixed.contains(point))
                .toList();
        lines.forEach(line -> line.observations.forEach(index -> lineOf.put(index, line)));
        stations = lineOf.keySet().stream()
                .map(network.observations()::get)
                .filter(given -> given.type() == ObservationType.ZENITH_ANGLE)
                .map(this::stationOf)
                .distinct()
                .toList();
        if (stations.isEmpty()) {
            throw new Refusal(Code.REFRACTION_UNDETERMINED.worded("no-sights").error());
        }
    }

    /** A sight is bent by so little that it is linear in k, and one step solves it. */
    void addTo(Result.Builder result) {
        int unknowns = points.size() + stations.size();
        SmallAdjustment adjustment = new SmallAdjustment(unknowns)
                .add(
                        network,
                        List.copyOf(lineOf.keySet()),
                        this::equation,
                        index -> network.observations().get(index).sigma());
        RealMatrix normals = adjustment.normals();
        FindingCode undetermined =
                byStation ? Code.REFRACTION_UNDETERMINED.worded("stations") : Code.REFRACTION_UNDETERMINED;
        RealMatrix cofactors = SmallAdjustment.inverse(normals)
                .filter(inverse -> magnification(normals, inverse) < HOPELESS)
                .orElseThrow(() -> new Refusal(undetermined.error()));
        RealVector solution = cofactors.operate(adjustment.load());
        Statistics statistics =
                new Statistics(network.settings(), lineOf.size(), unknowns, 0, adjustment.sumOfSquares(solution));
        Assessment.conclude(network, result, statistics, adjustment.results(solution, cofactors, statistics));
        IntToDoubleFunction sigma =
                unknown -> statistics.precisionScale() * Math.sqrt(cofactors.getEntry(unknown, unknown));
        graph.addPoints(
                result,
                point -> points.contains(point) ? solution.getEntry(points.indexOf(point)) : fixedHeight(point),
                point -> sigma.applyAsDouble(points.indexOf(point)));
        IntToDoubleFunction k = station -> network.settings().refraction() + solution.getEntry(points.size() + station);
        for (int station = 0; station < stations.size(); station++) {
            result.value(byStation ? "k[" + stations.get(station) + "]" : "k", k.applyAsDouble(station));
            HeightsSolver.judge(
                    k.applyAsDouble(station),
                    byStation ? stations.get(station) : graph.lines.get(0).label(),
                    result);
        }
        if (magnification(normals, cofactors) > WEAK) {
            result.finding(Code.REFRACTION_WEAK.warning());
        }
        result.section(Sheets.section(
                Code.MESSAGES,
                network,
                sheets -> Section.of(
                        sheets.text("refraction"),
                        sheets.table(
                                "station 'k': 's':",
                                IntStream.range(0, stations.size())
                                        .mapToObj(station -> Row.of(
                                                byStation ? stations.get(station) : sheets.text("all"),
                                                Decimals.fixed(k.applyAsDouble(station), 4),
                                                Decimals.fixed(sigma.applyAsDouble(points.size() + station), 4)))))));
    }

    /** How many times less precise a k is than it would be if the heights were known. */
    private double magnification(RealMatrix normals, RealMatrix cofactors) {
        return IntStream.range(points.size(), normals.getRowDimension())
                .mapToDouble(k -> Math.sqrt(normals.getEntry(k, k) * cofactors.getEntry(k, k)))
                .max()
                .orElse(0);
    }

    private String stationOf(ObservationData given) {
        return byStation ? given.from() : "";
    }

    private double fixedHeight(int point) {
        return network.points().get(point).coordinates().z();
    }

    private double[] equation(int index) {
        HeightLine line = Objects.requireNonNull(lineOf.get(index));
        double k = network.settings().refraction();
        double[] equation = new double[points.size() + stations.size() + 1];
        equation[equation.length - 1] = -line.rise(index, k);
        for (int point : line.from < 0 ? List.of(line.to) : List.of(line.from, line.to)) {
            int sign = (point == line.to ? 1 : -1) * line.sense(index);
            if (points.contains(point)) {
                equation[points.indexOf(point)] += sign;
            } else {
                equation[equation.length - 1] += sign * fixedHeight(point);
            }
        }
        if (line.isSighted()) {
            equation[points.size() + stations.indexOf(stationOf(line.given(index)))] =
                    line.rise(index, k - 0.5) - line.rise(index, k + 0.5);
        }
        return MathArrays.scale(1 / line.derivative(index), equation);
    }
}
