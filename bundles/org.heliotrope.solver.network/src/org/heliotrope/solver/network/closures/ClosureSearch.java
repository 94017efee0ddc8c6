package org.heliotrope.solver.network.closures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;
import org.heliotrope.solver.support.Loops;

/** Finds everything that can be checked before adjusting. */
record ClosureSearch(Selection selection) {
    private record Section(int from, int to, List<Integer> observations) {}

    List<Closure> all() {
        Sights sights = new Sights(selection);
        return Stream.of(
                        levelling(),
                        triangles(sights),
                        selection.network().frame().earth().isEmpty()
                                ? new Traverses(selection, sights).closures()
                                : Stream.<Closure>empty(),
                        distancesBack(sights))
                .flatMap(any -> any)
                .filter(closure -> closure.sigma() > 0 && Double.isFinite(closure.misclosure()))
                .toList();
    }

    /** The runs between two points are first held against each other, and their mean goes into the loops. */
    private Stream<Closure> levelling() {
        Topology topology = selection.topology();
        List<Section> sections = Arrays.stream(selection.observations())
                .filter(index -> selection.observation(index).type() == ObservationType.HEIGHT_DIFFERENCE)
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> Set.of(topology.from(index), topology.to(index)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(runs -> new Section(topology.from(runs.get(0)), topology.to(runs.get(0)), runs))
                .toList();
        List<Integer> fixed = sections.stream()
                .flatMap(section -> Stream.of(section.from, section.to))
                .distinct()
                .filter(point -> selection.point(point).roleZ() == Role.FIXED)
                .toList();
        int sea = selection.pointCount();
        Loops loops = new Loops(
                sea + 1,
                Stream.concat(
                                sections.stream().map(section -> new int[] {section.from, section.to}),
                                fixed.stream().map(point -> new int[] {sea, point}))
                        .toArray(int[][]::new),
                sea);
        Stream<Closure> repeats = sections.stream()
                .flatMap(section -> section.observations.stream().skip(1).map(index -> {
                    Sights.Value first = rise(section, section.observations.get(0));
                    return new Closure(
                            Closure.Kind.LEVELLING_BACK,
                            List.of(section.from, section.to),
                            first.value() - rise(section, index).value(),
                            Math.sqrt(first.variance() + rise(section, index).variance()),
                            selection.observation(index).routeLength());
                }));
        return Stream.concat(
                loops.all().stream().map(loop -> {
                    double sum = 0;
                    double variance = 0;
                    double length = 0;
                    for (Loops.Step step : loop) {
                        if (step.edge() < sections.size()) {
                            Section section = sections.get(step.edge());
                            Sights.Value mean = Sights.mean(section.observations.stream()
                                    .map(index -> rise(section, index))
                                    .toList());
                            sum += step.sign() * mean.value();
                            variance += mean.variance() / section.observations.size();
                            length += selection
                                    .observation(section.observations.get(0))
                                    .routeLength();
                        } else {
                            sum += step.sign()
                                    * selection
                                            .point(fixed.get(step.edge() - sections.size()))
                                            .coordinates()
                                            .z();
                        }
                    }
                    return new Closure(
                            Closure.Kind.LEVELLING_LOOP, loops.route(loop), sum, Math.sqrt(variance), length);
                }),
                repeats);
    }

    private Sights.Value rise(Section section, int index) {
        return new Sights.Value(
                (selection.topology().from(index) == section.from ? 1 : -1)
                        * selection.observation(index).value(),
                Math.pow(selection.observation(index).sigma(), 2));
    }

    private Stream<Closure> triangles(Sights sights) {
        return sights.stations().stream().flatMap(a -> {
            List<Integer> later =
                    sights.targets(a).stream().filter(target -> target > a).toList();
            return later.stream()
                    .flatMap(b -> later.stream().filter(c -> c > b).flatMap(c -> {
                        List<Sights.Value> angles = Stream.of(
                                        sights.angle(a, b, c), sights.angle(b, c, a), sights.angle(c, a, b))
                                .flatMap(Optional::stream)
                                .toList();
                        double sum =
                                angles.stream().mapToDouble(Sights.Value::value).sum();
                        return angles.size() < 3
                                ? Stream.empty()
                                : Stream.of(new Closure(
                                        Closure.Kind.TRIANGLE,
                                        List.of(a, b, c, a),
                                        Angles.signed(Math.copySign(
                                                                        1,
                                                                        angles.get(0)
                                                                                .value())
                                                                * sum
                                                        - Math.PI)
                                                - excess(a, b, c),
                                        Math.sqrt(angles.stream()
                                                .mapToDouble(Sights.Value::variance)
                                                .sum()),
                                        Double.NaN));
                    }));
        });
    }

    /** NaN on the earth if a corner has no coordinates yet. */
    private double excess(int a, int b, int c) {
        Triple p = selection.point(a).coordinates();
        Triple q = selection.point(b).coordinates();
        Triple r = selection.point(c).coordinates();
        return selection
                .network()
                .frame()
                .earth()
                .map(earth -> Math.abs((q.x() - p.x()) * (r.y() - p.y()) - (q.y() - p.y()) * (r.x() - p.x()))
                        / (2
                                * Math.pow(
                                        earth.system()
                                                .ellipsoid()
                                                .meanRadius(earth.geodetic(p, 0).latitude()),
                                        2)))
                .orElse(0.0);
    }

    private static Stream<Closure> distancesBack(Sights sights) {
        return sights.lengths.entrySet().stream()
                .filter(there -> there.getKey().get(0) < there.getKey().get(1))
                .flatMap(there -> Stream.ofNullable(sights.lengths.get(
                                List.of(there.getKey().get(1), there.getKey().get(0))))
                        .map(back -> new Closure(
                                Closure.Kind.DISTANCE_BACK,
                                there.getKey(),
                                there.getValue().value() - back.value(),
                                Math.sqrt(there.getValue().variance() + back.variance()),
                                back.value())));
    }
}
