package org.heliotrope.solver.heights;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.finding.Severity;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.text.Findings;
import org.heliotrope.solver.Option;
import org.heliotrope.solver.Options;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Result;
import org.heliotrope.solver.Solver;
import org.heliotrope.solver.support.Refusal;
import org.heliotrope.solver.support.Screening;

/** Trigonometric and barometric heights, and sights over the sea (Baeyer 1849, §105). */
public final class HeightsSolver implements Solver {
    private static final Option REFRACTION = Option.choice(
            "refraction",
            "Refraction",
            "Whether one-way sights use the k of the settings, or k is unknown: one for all, or one for each station.",
            "given",
            "common",
            "station");

    @Override
    public List<Option> options() {
        return List.of(REFRACTION, Earth.FORMULAS, Earth.LATITUDE, Earth.ELLIPSOID);
    }

    @Override
    public Result solve(Snapshot network, Options options, Progress progress) {
        return Refusal.attempt(network, progress, result -> {
            Earth earth = new Earth(network, options, result);
            boolean hasSeaSights = new SeaSights(network, earth).addTo(result);
            List<Integer> usable = Screening.usable(
                    network, result, given -> given.type() == ObservationType.DISTANCE || tellsHeight(given));
            List<Integer> used = select(
                    network,
                    usable.stream()
                            .filter(index -> tellsHeight(network.observations().get(index)))
                            .toList(),
                    result);
            if (used.isEmpty()) {
                if (!hasSeaSights) {
                    throw new Refusal(Code.NO_HEIGHTS.error());
                }
                return;
            }
            Screening.requireWeights(network, used);
            List<HeightLine> lines = HeightLine.all(network, used, usable, earth);
            if (options.text(REFRACTION).equals("given")) {
                new ConditionAdjustment(network, lines, progress).addTo(result);
            } else {
                new UnknownRefraction(network, lines, options.text(REFRACTION).equals("station")).addTo(result);
            }
        });
    }

    /** Warns of a k outside what the open air gives. */
    static void judge(double k, String where, Result.Builder result) {
        if (k < -0.2 || k > 0.5) {
            result.finding(Code.REFRACTION_IMPLAUSIBLE.warning(where, Decimals.fixed(k, 2)));
        }
    }

    private static boolean tellsHeight(ObservationData given) {
        return given.type() == ObservationType.ZENITH_ANGLE
                || given.type() == ObservationType.HEIGHT_DIFFERENCE
                || given.type() == ObservationType.COORDINATE_Z;
    }

    private static List<Integer> select(Snapshot network, List<Integer> indices, Result.Builder result) {
        List<Integer> correlated = indices.stream()
                .filter(index -> network.groups()
                        .get(network.observations().get(index).group())
                        .covariance()
                        .isPresent())
                .toList();
        if (!correlated.isEmpty()) {
            throw new Refusal(Findings.about(Code.CORRELATED, network, correlated, Severity.ERROR));
        }
        Map<Boolean, List<Integer>> hasHeights = indices.stream()
                .collect(Collectors.partitioningBy(index -> network.observations().get(index).points().stream()
                        .allMatch(name -> hasHeight(network, name))));
        List<Integer> lacking = hasHeights.getOrDefault(false, List.of());
        if (!lacking.isEmpty()) {
            result.omission(Findings.about(Code.HEIGHT_UNUSED, network, lacking, Severity.WARNING));
        }
        return hasHeights.getOrDefault(true, List.of());
    }

    private static boolean hasHeight(Snapshot network, String name) {
        if (network.indexOf(name) < 0) {
            return false;
        }
        PointData point = network.points().get(network.indexOf(name));
        return point.isAdjusted(Axis.Z)
                || point.roleZ() == Role.FIXED
                        && Double.isFinite(point.coordinates().z());
    }
}
