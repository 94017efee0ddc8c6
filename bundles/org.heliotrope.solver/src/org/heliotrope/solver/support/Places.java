package org.heliotrope.solver.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.heliotrope.model.snapshot.PointData;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;

/** The coordinates of each point of a result's snapshot: adjusted if it was, and otherwise as given. */
public final class Places {
    private Places() {}

    public static IntFunction<Triple> of(Result result) {
        List<Triple> places = new ArrayList<>(
                result.network().points().stream().map(PointData::coordinates).toList());
        for (PointResult point : result.points()) {
            if (point.coordinates().hasPosition()) {
                places.set(point.index(), point.coordinates());
            }
        }
        return places::get;
    }
}
