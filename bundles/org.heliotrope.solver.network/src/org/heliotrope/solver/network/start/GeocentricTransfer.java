package org.heliotrope.solver.network.start;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.model.Axis;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.snapshot.EarthData;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.network.equations.Estimate;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/** Starting values on the earth: from observed places, and from point to point along baselines. */
final class GeocentricTransfer {
    private final Selection selection;
    private final Estimate estimate;
    private final EarthData earth;

    /** For each point, the geocentric vectors to its neighbours. */
    private final Map<Integer, Map<Integer, double[]>> baselines = new HashMap<>();

    GeocentricTransfer(Selection selection, Estimate estimate, EarthData earth) {
        this.selection = selection;
        this.estimate = estimate;
        this.earth = earth;
        Map<Integer, Map<ObservationType, Double>> places = new TreeMap<>();
        for (int index : selection.observations()) {
            ObservationData given = selection.observation(index);
            int from = selection.topology().from(index);
            if (given.type().isCoordinate()) {
                places.computeIfAbsent(from, any -> new EnumMap<>(ObservationType.class))
                        .putIfAbsent(given.type(), given.value());
            } else if (given.type().isGeocentric()) {
                baseline(from, selection.topology().to(index))[
                        given.type().axis().ordinal()] = given.value();
                baseline(selection.topology().to(index), from)[
                        given.type().axis().ordinal()] = -given.value();
            }
        }
        places.forEach((point, observed) -> {
            ToDoubleFunction<ObservationType> value = type -> observed.getOrDefault(type, Double.NaN);
            fill(
                    point,
                    Geodetic.of(
                            new Vector3D(
                                    value.applyAsDouble(ObservationType.POSITION_X),
                                    value.applyAsDouble(ObservationType.POSITION_Y),
                                    value.applyAsDouble(ObservationType.POSITION_Z)),
                            earth.system().ellipsoid()));
            fill(
                    point,
                    new Geodetic(
                            value.applyAsDouble(ObservationType.LATITUDE),
                            value.applyAsDouble(ObservationType.LONGITUDE),
                            Double.NaN));
        });
    }

    void spread() {
        Deque<Integer> waiting = new ArrayDeque<>(new TreeSet<>(baselines.keySet()));
        while (!waiting.isEmpty()) {
            int point = waiting.remove();
            Vector3D known = earth.geocentric(
                    estimate.place(point), EarthContext.geoidHeight(selection.network(), point, estimate.place(point)));
            baselines.getOrDefault(point, Map.of()).forEach((other, vector) -> {
                if (!known.isNaN()
                        && fill(
                                other,
                                Geodetic.of(
                                        known.add(new Vector3D(vector)),
                                        earth.system().ellipsoid()))) {
                    waiting.add(other);
                }
            });
        }
    }

    private double[] baseline(int from, int to) {
        return baselines.computeIfAbsent(from, any -> new TreeMap<>()).computeIfAbsent(to, any ->
                new double[] {Double.NaN, Double.NaN, Double.NaN});
    }

    /** Says whether the point gained a coordinate. */
    private boolean fill(int point, Geodetic place) {
        Triple found = earth.inPlane(
                place,
                EarthContext.of(selection.network())
                        .verticals()
                        .at(selection.point(point), place)
                        .geoidHeight());
        List<Axis> gained = Selection.AXES.stream()
                .filter(axis -> selection.takesPart(point, axis)
                        && Double.isNaN(estimate.coordinate(point, axis))
                        && !Double.isNaN(found.get(axis)))
                .toList();
        gained.forEach(axis -> estimate.coordinates()[Topology.component(point, axis)] = found.get(axis));
        return !gained.isEmpty();
    }
}
