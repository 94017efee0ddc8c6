package org.heliotrope.io.map;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliotrope.io.support.ListedPoint;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Result;

/** Two points with positions that switched-on observations join, and whether one of those fails its test. */
record ObservedLine(ListedPoint from, ListedPoint to, boolean flagged) {
    static Collection<ObservedLine> all(Result result, List<ListedPoint> points) {
        Snapshot network = result.network();
        Set<Integer> flagged = result.observations().stream()
                .filter(ObservationResult::flagged)
                .map(ObservationResult::index)
                .collect(Collectors.toSet());
        Map<List<Integer>, ObservedLine> lines = new LinkedHashMap<>();
        for (int index = 0; index < network.observations().size(); index++) {
            ObservationData given = network.observations().get(index);
            int from = network.indexOf(given.from());
            for (int to :
                    given.points().stream().skip(1).mapToInt(network::indexOf).toArray()) {
                if (given.enabled()
                        && Math.min(from, to) >= 0
                        && points.get(from).place().hasPosition()
                        && points.get(to).place().hasPosition()) {
                    lines.merge(
                            List.of(Math.min(from, to), Math.max(from, to)),
                            new ObservedLine(points.get(from), points.get(to), flagged.contains(index)),
                            (first, next) -> next.flagged ? next : first);
                }
            }
        }
        return lines.values();
    }
}
