package org.heliotrope.solver.network.start;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.model.Axis;
import org.heliotrope.model.earth.EarthContext;
import org.heliotrope.model.earth.Vertical;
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
                int to = selection.topology().to(index);
                int component = given.type().axis().ordinal();
                baseline(from, to)[component] = given.value();
                baseline(to, from)[component] = -given.value();
            }
        }
        places.forEach(this::fillFromObserved);
    }

    /** Geocentric coordinates go before latitude and longitude. */
    private void fillFromObserved(int point, Map<ObservationType, Double> observed) {
        double x = observed.getOrDefault(ObservationType.POSITION_X, Double.NaN);
        double y = observed.getOrDefault(ObservationType.POSITION_Y, Double.NaN);
        double z = observed.getOrDefault(ObservationType.POSITION_Z, Double.NaN);
        fill(point, Geodetic.of(new Vector3D(x, y, z), earth.system().ellipsoid()));
        double latitude = observed.getOrDefault(ObservationType.LATITUDE, Double.NaN);
        double longitude = observed.getOrDefault(ObservationType.LONGITUDE, Double.NaN);
        fill(point, new Geodetic(latitude, longitude, Double.NaN));
    }

    void spread() {
        Deque<Integer> waiting = new ArrayDeque<>(new TreeSet<>(baselines.keySet()));
        while (!waiting.isEmpty()) {
            int point = waiting.remove();
            Vector3D known = earth.geocentric(
                    estimate.place(point), EarthContext.geoidHeight(selection.network(), point, estimate.place(point)));
            if (known.isNaN()) {
                continue;
            }
            Map<Integer, double[]> vectors = baselines.getOrDefault(point, Map.of());
            for (Map.Entry<Integer, double[]> vector : vectors.entrySet()) {
                Vector3D reached = known.add(new Vector3D(vector.getValue()));
                if (fill(vector.getKey(), Geodetic.of(reached, earth.system().ellipsoid()))) {
                    waiting.add(vector.getKey());
                }
            }
        }
    }

    private double[] baseline(int from, int to) {
        return baselines.computeIfAbsent(from, any -> new TreeMap<>()).computeIfAbsent(to, any ->
                new double[] {Double.NaN, Double.NaN, Double.NaN});
    }

    /** Says whether the point gained a coordinate. */
    private boolean fill(int point, Geodetic place) {
        Vertical vertical = EarthContext.of(selection.network()).verticals().at(selection.point(point), place);
        Triple found = earth.inPlane(place, vertical.geoidHeight());
        boolean hasGained = false;
        for (Axis axis : Selection.AXES) {
            boolean isLacking = selection.takesPart(point, axis) && Double.isNaN(estimate.coordinate(point, axis));
            if (isLacking && !Double.isNaN(found.get(axis))) {
                estimate.coordinates()[Topology.component(point, axis)] = found.get(axis);
                hasGained = true;
            }
        }
        return hasGained;
    }
}
