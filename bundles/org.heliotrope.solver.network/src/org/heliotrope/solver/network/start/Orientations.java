package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * The orientations of bundles in one piece. They pass from station to station through reciprocal sights wherever
 * possible: taken from computed places instead, their errors would feed back and grow without bound in a large net.
 */
final class Orientations {
    final Map<Integer, Double> values = new HashMap<>();

    private final Rays rays;
    private final Map<Integer, Position> places;

    Orientations(Rays rays, Map<Integer, Position> places) {
        this.rays = rays;
        this.places = places;
    }

    boolean has(int bundle) {
        return values.containsKey(bundle);
    }

    double azimuth(Rays.Ray ray) {
        return values.getOrDefault(ray.bundle(), Double.NaN) + ray.direction();
    }

    /** Orients what these newly placed points allow, and returns the bundles that gained an orientation. */
    List<Integer> update(Collection<Integer> points) {
        List<Integer> oriented = new ArrayList<>();
        Set<Integer> touched = new LinkedHashSet<>();
        for (int point : points) {
            for (Rays.Ray ray : rays.from(point)) {
                touched.add(ray.bundle());
            }
            for (Rays.Ray ray : rays.to(point)) {
                if (places.containsKey(ray.station())) {
                    touched.add(ray.bundle());
                }
            }
        }
        boolean areFirstPoints = places.size() == points.size();
        for (int bundle : touched) {
            if (!has(bundle)) {
                if (orientByPlaces(bundle)) {
                    oriented.add(bundle);
                }
            } else if (bundle == Rays.NORTH && areFirstPoints) {
                // Azimuths are oriented from the outset, and pass that on once.
                oriented.add(bundle);
            }
        }
        for (int done = 0; done < oriented.size(); done++) {
            for (Rays.Ray ray : rays.inBundle(oriented.get(done))) {
                for (Rays.Ray back : rays.opposite(ray)) {
                    if (!has(back.bundle())) {
                        orientByReciprocals(back.bundle());
                        oriented.add(back.bundle());
                    }
                }
            }
        }
        return oriented;
    }

    /** Sights much shorter than the longest are passed over, since rough coordinates turn them most. */
    private boolean orientByPlaces(int bundle) {
        NavigableMap<Double, Double> byLength = new TreeMap<>();
        for (Rays.Ray ray : rays.inBundle(bundle)) {
            Position station = places.get(ray.station());
            Position target = places.get(ray.target());
            if (station != null && target != null && !station.equals(target)) {
                byLength.put(station.distanceTo(target), station.azimuthTo(target) - ray.direction());
            }
        }
        if (byLength.isEmpty()) {
            return false;
        }
        List<Double> ofLongSights =
                List.copyOf(byLength.tailMap(byLength.lastKey() / 5).values());
        values.put(bundle, Medians.ofAngles(ofLongSights));
        return true;
    }

    private void orientByReciprocals(int bundle) {
        List<Double> candidates = new ArrayList<>();
        for (Rays.Ray ray : rays.inBundle(bundle)) {
            for (Rays.Ray back : rays.opposite(ray)) {
                if (has(back.bundle())) {
                    candidates.add(azimuth(back) + Math.PI - ray.direction());
                }
            }
        }
        values.put(bundle, Medians.ofAngles(candidates));
    }
}
