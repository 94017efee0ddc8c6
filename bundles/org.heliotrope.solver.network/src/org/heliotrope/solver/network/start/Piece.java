package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.heliotrope.solver.Progress;

/** Points placed in one frame, growing point by point from those placed before. */
final class Piece {
    /** Which observations a piece is built from. */
    enum Kind {
        /** Directions and distances. */
        TRUE_TO_SCALE,
        /** Directions alone, on a base of length 1, as in Hansen's problem. */
        SHAPE_ONLY,
        /** Distances alone, which leave open whether it is mirrored. */
        DISTANCES_ONLY
    }

    /** Glancing cuts are used only when nothing else is left. */
    private static final double STRONG = 0.2;

    private static final double WEAK = 1e-3;

    final Kind kind;
    final Map<Integer, Position> places = new LinkedHashMap<>();
    final Set<Integer> ambiguous = new LinkedHashSet<>();
    final Orientations orientations;

    private final PlanData data;
    private final Set<Integer> waiting = new LinkedHashSet<>();
    private final Set<Integer> postponed = new LinkedHashSet<>();

    Piece(PlanData data, Kind kind) {
        this.data = data;
        this.kind = kind;
        orientations = new Orientations(data.rays(), places);
    }

    /** Places several points before any bundle is oriented, so that each orientation can use them all. */
    void place(Map<Integer, Position> known) {
        Set<Integer> added = new LinkedHashSet<>(known.keySet());
        added.removeAll(places.keySet());
        added.forEach(point -> places.put(point, known.get(point)));
        if (kind != Kind.DISTANCES_ONLY) {
            wake(orientations.update(added));
        }
        for (int point : added) {
            ambiguous.remove(point);
            data.rays().from(point).forEach(ray -> waiting.add(ray.target()));
            data.rays().to(point).forEach(ray -> waiting.add(ray.station()));
            data.legs().at(point).forEach(leg -> waiting.add(leg.other(point)));
        }
    }

    /** Places all the points that it can, of those that are wanted. */
    void grow(IntPredicate wanted, Progress progress) {
        while (!waiting.isEmpty() || !postponed.isEmpty()) {
            progress.checkCancelled();
            boolean strong = !waiting.isEmpty();
            Iterator<Integer> next = (strong ? waiting : postponed).iterator();
            int point = next.next();
            next.remove();
            if (places.containsKey(point) || !wanted.test(point)) {
                continue;
            }
            Optional<Fix> fix = Fix.of(loci(point), strong ? STRONG : WEAK);
            boolean freeChoice = kind == Kind.DISTANCES_ONLY && places.size() == 2;
            if (fix.isPresent() && (freeChoice || !fix.get().ambiguous())) {
                place(Map.of(point, fix.get().place()));
            } else if (strong) {
                postponed.add(point);
            } else if (fix.isPresent()) {
                ambiguous.add(point);
            }
        }
    }

    private void wake(List<Integer> bundles) {
        for (int bundle : bundles) {
            for (Rays.Ray ray : data.rays().inBundle(bundle)) {
                if (places.containsKey(ray.station()) != places.containsKey(ray.target())) {
                    waiting.add(places.containsKey(ray.station()) ? ray.target() : ray.station());
                }
            }
        }
    }

    private List<Locus> loci(int point) {
        List<Locus> loci = new ArrayList<>();
        if (kind != Kind.DISTANCES_ONLY) {
            addAngularLoci(point, loci);
        }
        if (kind != Kind.SHAPE_ONLY) {
            addRanges(point, loci);
        }
        return loci;
    }

    private void addRanges(int point, List<Locus> loci) {
        for (Legs.Leg leg : data.legs().at(point)) {
            Position centre = places.get(leg.other(point));
            if (centre != null && data.length().applyAsDouble(leg) > 0) {
                loci.add(new Locus.Range(centre, data.length().applyAsDouble(leg)));
            }
        }
    }

    private void addAngularLoci(int point, List<Locus> loci) {
        for (Rays.Ray ray : data.rays().to(point)) {
            Position station = places.get(ray.station());
            if (station != null && orientations.has(ray.bundle())) {
                loci.add(new Locus.Bearing(station, orientations.azimuth(ray)));
            }
        }
        Rays.Ray previous = null;
        for (Rays.Ray ray : data.rays().from(point)) {
            Position target = places.get(ray.target());
            if (target == null) {
                continue;
            }
            if (orientations.has(ray.bundle())) {
                loci.add(new Locus.Bearing(target, orientations.azimuth(ray) + Math.PI));
            } else if (previous != null && previous.bundle() == ray.bundle()) {
                loci.add(new Locus.Subtense(
                        Objects.requireNonNull(places.get(previous.target())),
                        target,
                        ray.direction() - previous.direction()));
            }
            previous = ray;
        }
    }
}
