package org.heliotrope.solver.network.closures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    Stream<Closure> closures() {
        int control = selection.pointCount();
        List<int[]> legs = sights.lengths.keySet().stream()
                .filter(ends ->
                        ends.get(0) < ends.get(1) || !sights.lengths.containsKey(List.of(ends.get(1), ends.get(0))))
                .map(ends -> new int[] {ends.get(0), ends.get(1)})
                .toList();
        Stream<int[]> ties = legs.stream()
                .flatMapToInt(Arrays::stream)
                .distinct()
                .filter(this::isFixed)
                .mapToObj(point -> new int[] {control, point});
        Loops loops = new Loops(control + 1, Stream.concat(legs.stream(), ties).toArray(int[][]::new), control);
        return loops.all().stream()
                .map(loops::route)
                .filter(route -> route.size() > 4 || !route.get(0).equals(route.get(route.size() - 1)))
                .flatMap(this::run);
    }

    private Stream<Closure> run(List<Integer> route) {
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
                return Stream.empty();
            }
            azimuth += Math.PI + angle.get().value();
            variances.addAll(leg == 0 ? List.of() : List.of(angle.get().variance()));
            Sights.Value side = sights.length(route.get(leg), route.get(leg + 1));
            places.add(places.get(leg).add(ComplexUtils.polar2Complex(side.value(), azimuth)));
            along += side.variance();
            length += side.value();
        }
        Complex wanted = closed ? Complex.ZERO : place(route.get(last)).subtract(place(route.get(0)));
        double across = IntStream.range(0, last)
                .mapToDouble(leg -> variances.get(leg)
                        * Math.pow(places.get(last).subtract(places.get(leg)).abs(), 2))
                .sum();
        List<Closure> closures = new ArrayList<>(List.of(new Closure(
                Closure.Kind.TRAVERSE_POSITION,
                route,
                start.isPresent()
                        ? places.get(last).subtract(wanted).abs()
                        : places.get(last).abs() - wanted.abs(),
                Math.sqrt(along + across),
                length)));
        Optional<Sights.Value> back = closed
                ? sights.angle(route.get(0), route.get(1), route.get(last - 1))
                : azimuth(route.get(last), route.get(last - 1));
        if (start.isPresent() && back.isPresent()) {
            closures.add(new Closure(
                    Closure.Kind.TRAVERSE_ANGLES,
                    route,
                    Angles.signed(azimuth + Math.PI - back.get().value()),
                    Math.sqrt(back.get().variance()
                            + variances.stream()
                                    .mapToDouble(Double::doubleValue)
                                    .sum()),
                    length));
        }
        return closures.stream();
    }

    /** That of a sight from a fixed point, by way of another fixed point in the same set. */
    private Optional<Sights.Value> azimuth(int station, int target) {
        return sights.targets(station).stream()
                .filter(this::isFixed)
                .flatMap(known -> sights
                        .angle(station, known, target)
                        .map(angle -> new Sights.Value(
                                place(known).subtract(place(station)).getArgument() + angle.value(), angle.variance()))
                        .stream())
                .findFirst();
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
