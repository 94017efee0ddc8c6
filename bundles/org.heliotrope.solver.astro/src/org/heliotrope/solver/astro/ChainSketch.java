package org.heliotrope.solver.astro;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.model.ChainLine;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Result;

/** Lays a chain without coordinates out flat about its origin, so that the map can show it. A place is north + i·east. */
final class ChainSketch {
    private ChainSketch() {}

    static void addTo(Result.Builder result, Snapshot network, Chain chain, Levelling levelling) {
        if (levelling.chords.isEmpty()
                || network.points().stream()
                        .anyMatch(point -> point.coordinates().hasPosition())) {
            return;
        }
        Map<String, Complex> places = layOut(chain);
        ChainLine line = levelling.chords.get(0).line();
        Complex start = places.getOrDefault(line.getFrom(), Complex.NaN);
        Complex turn = ComplexUtils.polar2Complex(
                1,
                levelling.azimuth(line.getFrom(), line.getTo())
                        + Math.PI
                        - places.getOrDefault(line.getTo(), Complex.NaN)
                                .subtract(start)
                                .getArgument());
        double[] origin = network.frame()
                .earth()
                .map(earth -> earth.plane()
                        .toPlane(new Geodetic(
                                chain.measured.latitude(levelling.origin),
                                chain.measured.longitude(levelling.origin).orElse(0),
                                0)))
                .orElse(new double[2]);
        Axes axes = network.frame().axes();
        places.forEach((name, place) -> {
            Complex at = place.subtract(start).multiply(turn).add(new Complex(origin[0], origin[1]));
            result.sketch(
                    name,
                    new Triple(
                            axes.x(at.getReal(), at.getImaginary()),
                            axes.y(at.getReal(), at.getImaginary()),
                            Double.NaN));
        });
    }

    private static Map<String, Complex> layOut(Chain chain) {
        Map<String, Complex> places = new LinkedHashMap<>();
        List<String> base = chain.measured.bases.keySet().iterator().next().stream()
                .sorted()
                .toList();
        places.put(base.get(0), Complex.ZERO);
        places.put(base.get(1), new Complex(chain.side(base.get(0), base.get(1), null)));
        for (Triangle triangle : chain.triangles.values().stream()
                .filter(each -> !each.inserted())
                .toList()) {
            List<String> points = triangle.points();
            Complex second = places.getOrDefault(points.get(1), Complex.NaN);
            double azimuth = places.getOrDefault(points.get(2), Complex.NaN)
                            .subtract(second)
                            .getArgument()
                    + chain.measured.angle(points.get(1), points.get(2), points.get(0));
            places.putIfAbsent(points.get(0), second.add(ComplexUtils.polar2Complex(triangle.sides()[2], azimuth)));
        }
        return places;
    }
}
