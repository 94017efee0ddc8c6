package org.heliotrope.solver.network.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.network.equations.Horizon;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;
import org.heliotrope.solver.network.shots.Occupation;
import org.heliotrope.solver.network.shots.Shot;
import org.heliotrope.solver.network.shots.Shots;

/**
 * Places the points where most set-ups agree that they are. The ordinary start goes from point to point and trusts each name; this one joins
 * whole set-ups, the best fitting first, and the control last. So a wrong name or a wrong control point misplaces nothing else.
 */
public final class Consensus {
    private record Offer(Figure figure, double score, int turn) {}

    private final Selection selection;
    private final Shots shots;
    private final Progress progress;
    private final Horizon horizon;

    private Consensus(Selection selection, Shots shots, Progress progress) {
        this.selection = selection;
        this.shots = shots;
        this.progress = progress;
        horizon = Horizon.of(selection.network().frame());
    }

    /** By component, with NaN for what it cannot place: it needs angles with distances. */
    public static double[] coordinates(Selection selection, Shots shots, Progress progress) {
        return new Consensus(selection, shots, progress).coordinates();
    }

    private double[] coordinates() {
        List<Figure> figures = new ArrayList<>();
        shots.setups().forEach(setup -> figures.addAll(figuresOf(setup)));
        List<Figure> joined = joinAll(figures);
        Figure net = control();
        if (net.points().isEmpty() && !joined.isEmpty()) {
            net = joined.get(0);
        } else {
            Set<Figure> loose = new LinkedHashSet<>(joined);
            grow(net, loose, byPoint(joined));
            hang(net, loose);
        }
        double[] coordinates = new double[3 * selection.pointCount()];
        Arrays.fill(coordinates, Double.NaN);
        for (int point : net.points()) {
            Figure.Mark mark = net.likeliest(point);
            coordinates[Topology.component(point, Axis.X)] =
                    horizon.x(mark.place().north(), mark.place().east());
            coordinates[Topology.component(point, Axis.Y)] =
                    horizon.y(mark.place().north(), mark.place().east());
            coordinates[Topology.component(point, Axis.Z)] = mark.height();
        }
        return coordinates;
    }

    /** The largest come first. */
    private List<Figure> joinAll(List<Figure> figures) {
        figures.sort(Comparator.comparingInt(figure -> -figure.points().size()));
        Map<Integer, List<Figure>> byPoint = byPoint(figures);
        Set<Figure> loose = new LinkedHashSet<>(figures);
        List<Figure> joined = new ArrayList<>();
        while (!loose.isEmpty()) {
            Figure seed = loose.iterator().next();
            loose.remove(seed);
            grow(seed, loose, byPoint);
            joined.add(seed);
        }
        return joined.size() == figures.size() ? joined : joinAll(joined);
    }

    /** Joins loose figures to one, for as long as any fits. */
    private void grow(Figure figure, Set<Figure> loose, Map<Integer, List<Figure>> byPoint) {
        PriorityQueue<Offer> offers = new PriorityQueue<>(
                Comparator.comparingDouble((Offer offer) -> -offer.score).thenComparingInt(Offer::turn));
        Collection<Integer> changed = figure.points();
        for (int turn = 0; !changed.isEmpty(); turn++) {
            progress.checkCancelled();
            Set<Figure> neighbours = new LinkedHashSet<>();
            changed.forEach(point -> neighbours.addAll(byPoint.getOrDefault(point, List.of())));
            for (Figure neighbour : neighbours) {
                Optional<Figure.Joint> joint =
                        loose.contains(neighbour) ? figure.jointWith(neighbour) : Optional.empty();
                if (joint.isPresent()) {
                    offers.add(new Offer(neighbour, joint.get().score(), turn));
                }
            }
            changed = List.of();
            while (changed.isEmpty() && !offers.isEmpty()) {
                Figure next = offers.remove().figure;
                Optional<Figure.Joint> joint = loose.contains(next) ? figure.jointWith(next) : Optional.empty();
                if (joint.isPresent()) {
                    loose.remove(next);
                    figure.join(next, joint.get());
                    changed = next.points();
                }
            }
        }
    }

    /** A large figure that a mistake has cut off keeps its own shape, so that only the sights across the cut misfit. */
    private static void hang(Figure net, Set<Figure> loose) {
        for (Figure figure : loose) {
            if (figure.setups() > 1) {
                net.hingeFor(figure).ifPresent(hinge -> net.join(figure, hinge));
            }
        }
    }

    private static Map<Integer, List<Figure>> byPoint(List<Figure> figures) {
        Map<Integer, List<Figure>> byPoint = new HashMap<>();
        for (Figure figure : figures) {
            for (int point : figure.points()) {
                byPoint.computeIfAbsent(point, any -> new ArrayList<>()).add(figure);
            }
        }
        return byPoint;
    }

    private Figure control() {
        Figure control = new Figure();
        for (int point = 0; point < selection.pointCount(); point++) {
            PointData given = selection.point(point);
            Triple place = given.coordinates();
            if (selection.hasPosition(point) && given.roleX() != Role.UNKNOWN && place.hasPosition()) {
                Position position =
                        new Position(horizon.north(place.x(), place.y()), horizon.east(place.x(), place.y()));
                control.add(
                        new Figure.Mark(point, position, given.roleZ() == Role.UNKNOWN ? Double.NaN : place.z(), 1));
            }
        }
        return control;
    }

    /** One for each set of directions, and one for each angle. */
    private List<Figure> figuresOf(Occupation setup) {
        Map<Integer, Figure> figures = new LinkedHashMap<>();
        for (Shot shot : setup.shots()) {
            Set<Integer> entered = new HashSet<>();
            for (int index :
                    shot.observations(type -> type == ObservationType.DIRECTION || type == ObservationType.ANGLE)) {
                ObservationData given = selection.observation(index);
                boolean isAngle = given.type() == ObservationType.ANGLE;
                int key = isAngle ? -1 - index : selection.topology().set(index);
                if (!entered.add(key)) {
                    continue;
                }
                Figure figure = figures.computeIfAbsent(key, any -> new Figure());
                if (figure.points().isEmpty()) {
                    add(figure, setup.station(), Position.ORIGIN, 0);
                }
                double length =
                        Double.isNaN(shot.planLength()) ? length(setup.station(), shot.target()) : shot.planLength();
                add(figure, shot.target(), Position.polar(given.value(), length), shot.rise());
                if (isAngle) {
                    add(
                            figure,
                            given.backsight(),
                            Position.polar(0, length(setup.station(), given.backsight())),
                            Double.NaN);
                }
            }
        }
        return figures.values().stream()
                .filter(figure -> figure.points().size() > 1)
                .toList();
    }

    private void add(Figure figure, String name, Position place, double height) {
        int point = selection.network().indexOf(name);
        if (point >= 0 && Double.isFinite(place.length())) {
            figure.add(new Figure.Mark(point, place, height, 1));
        }
    }

    /** As measured from either end; NaN if it was not. */
    private double length(String station, String target) {
        for (Shot out : shots.to(target)) {
            if (out.station().equals(station) && Double.isFinite(out.planLength())) {
                return out.planLength();
            }
        }
        for (Shot back : shots.from(target)) {
            if (back.target().equals(station) && Double.isFinite(back.planLength())) {
                return back.planLength();
            }
        }
        return Double.NaN;
    }
}
