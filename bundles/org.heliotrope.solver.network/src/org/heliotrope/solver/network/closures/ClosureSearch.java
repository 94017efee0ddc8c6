package org.heliotrope.solver.network.closures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Role;
import org.heliotrope.model.snapshot.EarthData;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.support.Loops;

/** Finds everything that can be checked before adjusting. */
record ClosureSearch(Selection selection) {
    private record Section(int from, int to, List<Integer> observations) {}

    List<Closure> all() {
        Sights sights = new Sights(selection);
        List<Section> sections = sections();
        List<Closure> closures = new ArrayList<>(levellingLoops(sections));
        closures.addAll(levellingsBack(sections));
        closures.addAll(triangles(sights));
        if (selection.network().frame().earth().isEmpty()) {
            closures.addAll(new Traverses(selection, sights).closures());
        }
        closures.addAll(distancesBack(sights));
        return closures.stream()
                .filter(closure -> closure.sigma() > 0 && Double.isFinite(closure.misclosure()))
                .toList();
    }

    /** All runs between two points are one section, which goes the way of the first. */
    private List<Section> sections() {
        Map<Set<Integer>, Section> byEnds = new LinkedHashMap<>();
        for (int index : selection.observations()) {
            if (selection.observation(index).type() == ObservationType.HEIGHT_DIFFERENCE) {
                int from = selection.topology().from(index);
                int to = selection.topology().to(index);
                Section section =
                        byEnds.computeIfAbsent(Set.of(from, to), any -> new Section(from, to, new ArrayList<>()));
                section.observations.add(index);
            }
        }
        return List.copyOf(byEnds.values());
    }

    /** Each fixed bench mark is tied to the sea by its height, so that a line between two of them is a loop too. */
    private List<Closure> levellingLoops(List<Section> sections) {
        List<int[]> edges = new ArrayList<>();
        Set<Integer> ends = new LinkedHashSet<>();
        for (Section section : sections) {
            edges.add(new int[] {section.from, section.to});
            ends.add(section.from);
            ends.add(section.to);
        }
        int sea = selection.pointCount();
        List<Integer> fixed = ends.stream()
                .filter(point -> selection.point(point).roleZ() == Role.FIXED)
                .toList();
        for (int point : fixed) {
            edges.add(new int[] {sea, point});
        }
        Loops loops = new Loops(sea + 1, edges.toArray(int[][]::new), sea);
        List<Closure> closures = new ArrayList<>();
        for (List<Loops.Step> loop : loops.all()) {
            closures.add(levellingLoop(loop, loops.route(loop), sections, fixed));
        }
        return closures;
    }

    /** A section enters with the mean of its runs. The edges after the sections are the ties of the fixed points. */
    private Closure levellingLoop(
            List<Loops.Step> loop, List<Integer> route, List<Section> sections, List<Integer> fixed) {
        double sum = 0;
        double variance = 0;
        double length = 0;
        for (Loops.Step step : loop) {
            if (step.edge() < sections.size()) {
                Section section = sections.get(step.edge());
                List<Integer> runs = section.observations;
                Sights.Value mean = Sights.mean(
                        runs.stream().map(index -> rise(section, index)).toList());
                sum += step.sign() * mean.value();
                variance += mean.variance() / runs.size();
                length += selection.observation(runs.get(0)).routeLength();
            } else {
                int benchMark = fixed.get(step.edge() - sections.size());
                sum += step.sign() * selection.point(benchMark).coordinates().z();
            }
        }
        return new Closure(Closure.Kind.LEVELLING_LOOP, route, sum, Math.sqrt(variance), length);
    }

    /** Each later run of a section is held against its first. */
    private List<Closure> levellingsBack(List<Section> sections) {
        List<Closure> closures = new ArrayList<>();
        for (Section section : sections) {
            List<Integer> runs = section.observations;
            Sights.Value first = rise(section, runs.get(0));
            for (int index : runs.subList(1, runs.size())) {
                Sights.Value again = rise(section, index);
                closures.add(new Closure(
                        Closure.Kind.LEVELLING_BACK,
                        List.of(section.from, section.to),
                        first.value() - again.value(),
                        Math.sqrt(first.variance() + again.variance()),
                        selection.observation(index).routeLength()));
            }
        }
        return closures;
    }

    private Sights.Value rise(Section section, int index) {
        ObservationData run = selection.observation(index);
        int sign = selection.topology().from(index) == section.from ? 1 : -1;
        return new Sights.Value(sign * run.value(), Math.pow(run.sigma(), 2));
    }

    private List<Closure> triangles(Sights sights) {
        List<Closure> closures = new ArrayList<>();
        for (int a : sights.stations()) {
            List<Integer> later =
                    sights.targets(a).stream().filter(target -> target > a).toList();
            for (int b : later) {
                for (int c : later) {
                    if (c > b) {
                        triangle(sights, a, b, c).ifPresent(closures::add);
                    }
                }
            }
        }
        return closures;
    }

    /** Nothing unless all three angles were measured. They are all negative if the corners run against the frame's sense. */
    private Optional<Closure> triangle(Sights sights, int a, int b, int c) {
        Optional<Sights.Value> atA = sights.angle(a, b, c);
        Optional<Sights.Value> atB = sights.angle(b, c, a);
        Optional<Sights.Value> atC = sights.angle(c, a, b);
        if (atA.isEmpty() || atB.isEmpty() || atC.isEmpty()) {
            return Optional.empty();
        }
        List<Sights.Value> angles = List.of(atA.get(), atB.get(), atC.get());
        double sum = angles.stream().mapToDouble(Sights.Value::value).sum();
        double variance = angles.stream().mapToDouble(Sights.Value::variance).sum();
        double sense = Math.copySign(1, atA.get().value());
        double misclosure = Angles.signed(sense * sum - Math.PI) - excess(a, b, c);
        return Optional.of(
                new Closure(Closure.Kind.TRIANGLE, List.of(a, b, c, a), misclosure, Math.sqrt(variance), Double.NaN));
    }

    /**
     * The spherical excess, area / R², with the area taken in the map plane, which holds for sides that are short
     * against R. It is 0 in a local frame, and NaN on the earth if a corner has no coordinates yet.
     */
    private double excess(int a, int b, int c) {
        if (selection.network().frame().earth().isEmpty()) {
            return 0;
        }
        EarthData earth = selection.network().frame().earth().get();
        Triple p = selection.point(a).coordinates();
        Triple q = selection.point(b).coordinates();
        Triple r = selection.point(c).coordinates();
        double twiceArea = Math.abs((q.x() - p.x()) * (r.y() - p.y()) - (q.y() - p.y()) * (r.x() - p.x()));
        double radius =
                earth.system().ellipsoid().meanRadius(earth.geodetic(p, 0).latitude());
        return twiceArea / (2 * Math.pow(radius, 2));
    }

    private static List<Closure> distancesBack(Sights sights) {
        List<Closure> closures = new ArrayList<>();
        for (Map.Entry<List<Integer>, Sights.Value> measured : sights.lengths.entrySet()) {
            int from = measured.getKey().get(0);
            int to = measured.getKey().get(1);
            Sights.Value there = measured.getValue();
            Sights.Value back = sights.lengths.get(List.of(to, from));
            if (from < to && back != null) {
                closures.add(new Closure(
                        Closure.Kind.DISTANCE_BACK,
                        List.of(from, to),
                        there.value() - back.value(),
                        Math.sqrt(there.variance() + back.variance()),
                        back.value()));
            }
        }
        return closures;
    }
}
