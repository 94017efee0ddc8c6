package org.heliotrope.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.model.Axis;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;

/** Decides where each point is drawn: as adjusted, else as given, else as sketched, else by a schematic layout. */
final class PointPlacement {
    private PointPlacement() {}

    static List<PlanPoint> place(Snapshot network, Optional<Result> result, int[][] neighbours) {
        int count = network.points().size();
        PointResult[] adjusted = match(network, result);
        Axes axes = network.frame().axes();
        double[][] places = new double[count][];
        boolean[] sketched = new boolean[count];
        for (int p = 0; p < count; p++) {
            PointData point = network.points().get(p);
            Triple at = adjusted[p].coordinates().hasPosition() ? adjusted[p].coordinates() : point.coordinates();
            at = at.hasPosition()
                    ? at
                    : result.map(Result::sketches).orElse(Map.of()).getOrDefault(point.name(), at);
            sketched[p] = !at.hasPosition();
            at = sketched[p] ? point.sketch() : at;
            places[p] = new double[] {axes.east(at.x(), at.y()), axes.north(at.x(), at.y())};
        }
        new SchematicLayout(neighbours, places).complete();
        return IntStream.range(0, count)
                .mapToObj(p -> {
                    PointData point = network.points().get(p);
                    double dx =
                            adjusted[p].coordinates().x() - point.coordinates().x();
                    double dy =
                            adjusted[p].coordinates().y() - point.coordinates().y();
                    return new PlanPoint(
                            point.name(),
                            places[p][0],
                            places[p][1],
                            PointSymbol.of(point),
                            sketched[p],
                            adjusted[p].ellipse(),
                            axes.east(dx, dy),
                            axes.north(dx, dy),
                            point.isAdjusted(Axis.Z) ? adjusted[p].sigmas().z() : Double.NaN);
                })
                .toList();
    }

    /** An earlier result no longer places a point that has been moved since. */
    private static PointResult[] match(Snapshot network, Optional<Result> result) {
        PointResult[] adjusted = new PointResult[network.points().size()];
        Arrays.fill(adjusted, new PointResult(-1, Triple.NONE, Triple.NONE, Optional.empty()));
        result.ifPresent(solved -> solved.points().forEach(point -> {
            PointData then = solved.network().points().get(point.index());
            int now = network.indexOf(then.name());
            if (now >= 0 && network.points().get(now).coordinates().equals(then.coordinates())) {
                adjusted[now] = point;
            }
        }));
        return adjusted;
    }
}
