package org.heliotrope.io.gama;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.io.support.Assembly;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.VectorComponent;
import org.heliotrope.model.finding.InputException;
import org.heliotrope.model.finding.Origin;

/** Brings g3's vectors from the antennas to the marks once all points are known, and checks the unit of their variances. */
final class G3Vectors {
    private static final double LEAST_LIKELY_VARIANCE = 1e-8;

    private record Vector(List<Observation> components, double fromHeight, double toHeight, Origin origin) {
        String from() {
            return components.get(0).getFrom();
        }

        String to() {
            return components.get(0).getTo();
        }

        Vector3D value() {
            return new Vector3D(
                    components.stream().mapToDouble(Observation::getValue).toArray());
        }
    }

    private final G3Points points;
    private final List<Vector> vectors = new ArrayList<>();

    G3Vectors(G3Points points) {
        this.points = points;
    }

    void add(List<Observation> components, double fromHeight, double toHeight, Origin origin) {
        vectors.add(new Vector(components, fromHeight, toHeight, origin));
    }

    void observePlace(String name, Vector3D place) {
        points.places.putIfAbsent(name, place);
    }

    void finish(Assembly assembly) throws InputException {
        List<Vector> raised = vectors.stream()
                .filter(each -> each.fromHeight != 0 || each.toHeight != 0)
                .toList();
        if (!raised.isEmpty()) {
            placeAll();
            for (Vector vector : raised) {
                lower(vector);
            }
            assembly.report(Code.ANTENNA_HEIGHTS_APPLIED.info(raised.size()), raised.get(0).origin);
        }
        long tiny = assembly.network.getGroups().stream()
                .filter(G3Vectors::beginsWithTinyVariance)
                .count();
        if (2 * tiny > assembly.network.getGroups().size()) {
            assembly.report(Code.VARIANCES_TINY.warning(), vectors.get(0).origin);
        }
    }

    private static boolean beginsWithTinyVariance(ObservationGroup group) {
        return group.getObservations().get(0) instanceof VectorComponent
                && group.getCovariance() != null
                && group.getCovariance().getValues()[0] < LEAST_LIKELY_VARIANCE;
    }

    /** A place that is good to some metres gives the normal well enough. */
    private void placeAll() {
        Map<String, List<Vector>> byPoint = new HashMap<>();
        for (Vector vector : vectors) {
            byPoint.computeIfAbsent(vector.from(), any -> new ArrayList<>()).add(vector);
            byPoint.computeIfAbsent(vector.to(), any -> new ArrayList<>()).add(vector);
        }
        Deque<Map.Entry<String, Vector3D>> placed = new ArrayDeque<>(new TreeMap<>(points.places).entrySet());
        while (!placed.isEmpty()) {
            Map.Entry<String, Vector3D> known = placed.remove();
            for (Vector vector : byPoint.getOrDefault(known.getKey(), List.of())) {
                boolean leaves = vector.from().equals(known.getKey());
                String other = leaves ? vector.to() : vector.from();
                Vector3D place = known.getValue().add(leaves ? 1 : -1, vector.value());
                if (points.places.putIfAbsent(other, place) == null) {
                    placed.add(Map.entry(other, place));
                }
            }
        }
    }

    private void lower(Vector vector) throws InputException {
        Vector3D start = points.places.get(vector.from());
        if (start == null) {
            throw Code.BAD_INPUT.worded("g3-unplaced").refusal(vector.origin);
        }
        double[] marks = vector.value()
                .add(vector.fromHeight, Geodetic.of(start, points.ellipsoid).up())
                .subtract(
                        vector.toHeight,
                        Geodetic.of(start.add(vector.value()), points.ellipsoid).up())
                .toArray();
        for (int axis = 0; axis < marks.length; axis++) {
            vector.components.get(axis).setValue(marks[axis]);
        }
    }
}
