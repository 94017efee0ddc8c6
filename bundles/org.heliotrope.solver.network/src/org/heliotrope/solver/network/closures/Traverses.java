package org.heliotrope.solver.network.closures;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.network.equations.Horizon;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.support.Loops;

/** Finds closed traverses and those from one fixed point to another, and runs each through. A place is north + i·east. */
record Traverses(Selection selection, Sights sights) {
    /** All fixed points are tied to one more vertex, so that a traverse between two of them is a loop too. */
    List<Closure> closures() {
        List<int[]> edges = new ArrayList<>();
        Set<Integer> stations = new LinkedHashSet<>();
        for (List<Integer> ends : sights.lengths.keySet()) {
            int from = ends.get(0);
            int to = ends.get(1);
            if (from < to || !sights.lengths.containsKey(List.of(to, from))) {
                edges.add(new int[] {from, to});
                stations.addAll(ends);
            }
        }
        int control = selection.pointCount();
        for (int station : stations) {
            if (isFixed(station)) {
                edges.add(new int[] {control, station});
            }
        }
        Loops loops = new Loops(control + 1, edges.toArray(int[][]::new), control);
        List<Closure> closures = new ArrayList<>();
        for (List<Loops.Step> loop : loops.all()) {
            List<Integer> route = loops.route(loop);
            boolean isTriangle = route.size() <= 4 && route.get(0).equals(route.get(route.size() - 1));
            if (!isTriangle) {
                closures.addAll(run(route));
            }
        }
        return closures;
    }

    /** The closure in position, and that of the angles if both ends are oriented; nothing if an angle is missing. */
    private List<Closure> run(List<Integer> route) {
        int last = route.size() - 1;
        boolean closed = route.get(0).equals(route.get(last));
        Optional<Sights.Value> start =
                closed ? Optional.of(new Sights.Value(0, 0)) : azimuth(route.get(0), route.get(1));
        double azimuth = start.map(Sights.Value::value).orElse(0.0);
        List<Complex> places = new ArrayList<>(List.of(Complex.ZERO));
        List<Double> variances =
                new ArrayList<>(List.of(start.map(Sights.Value::variance).orElse(0.0)));
        double along = 0;
        double length = 0;
        for (int leg = 0; leg < last; leg++) {
            Optional<Sights.Value> angle = leg == 0
                    ? Optional.of(new Sights.Value(Math.PI, 0))
                    : sights.angle(route.get(leg), route.get(leg - 1), route.get(leg + 1));
            if (angle.isEmpty()) {
                return List.of();
            }
            azimuth += Math.PI + angle.get().value();
            if (leg > 0) {
                variances.add(angle.get().variance());
            }
            Sights.Value side = sights.length(route.get(leg), route.get(leg + 1));
            places.add(places.get(leg).add(ComplexUtils.polar2Complex(side.value(), azimuth)));
            along += side.variance();
            length += side.value();
        }
        Complex wanted = closed ? Complex.ZERO : place(route.get(last)).subtract(place(route.get(0)));
        Complex reached = places.get(last);
        // An error of an angle swings the end about that station.
        double across = IntStream.range(0, last)
                .mapToDouble(leg -> variances.get(leg)
                        * Math.pow(reached.subtract(places.get(leg)).abs(), 2))
                .sum();
        // Without an orientation, only the distance between the ends is checked.
        double gap = start.isPresent() ? reached.subtract(wanted).abs() : reached.abs() - wanted.abs();
        List<Closure> closures = new ArrayList<>();
        closures.add(new Closure(Closure.Kind.TRAVERSE_POSITION, route, gap, Math.sqrt(along + across), length));
        Optional<Sights.Value> back = closed
                ? sights.angle(route.get(0), route.get(1), route.get(last - 1))
                : azimuth(route.get(last), route.get(last - 1));
        if (start.isPresent() && back.isPresent()) {
            double misclosure = Angles.signed(azimuth + Math.PI - back.get().value());
            double variance = back.get().variance()
                    + variances.stream().mapToDouble(Double::doubleValue).sum();
            closures.add(new Closure(Closure.Kind.TRAVERSE_ANGLES, route, misclosure, Math.sqrt(variance), length));
        }
        return closures;
    }

    /** That of a sight from a fixed point, by way of another fixed point in the same set. */
    private Optional<Sights.Value> azimuth(int station, int target) {
        for (int known : sights.targets(station)) {
            Optional<Sights.Value> angle = sights.angle(station, known, target);
            if (isFixed(known) && angle.isPresent()) {
                double toKnown = place(known).subtract(place(station)).getArgument();
                return Optional.of(new Sights.Value(
                        toKnown + angle.get().value(), angle.get().variance()));
            }
        }
        return Optional.empty();
    }

    private boolean isFixed(int point) {
        return selection.point(point).roleX() == Role.FIXED
                && selection.point(point).roleY() == Role.FIXED;
    }

    private Complex place(int point) {
        Horizon horizon = Horizon.of(selection.network().frame());
        Triple given = selection.point(point).coordinates();
        return new Complex(horizon.north(given.x(), given.y()), horizon.east(given.x(), given.y()));
    }
}
