package org.heliotrope.plot.layer;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;
import org.heliotrope.solver.Result;

/** What a {@link MapLayer} is shown. Plug-ins do not implement it. */
public interface MapSheet {
    Snapshot network();

    /** The result of that network, if it has been solved as it is. */
    Optional<Result> result();

    /** Where a point is drawn; nothing if there is none of this name. */
    Optional<Vector2D> placeOf(String point);

    /** Where coordinates of the snapshot are drawn. */
    Vector2D placeOf(Triple coordinates);

    /** The pen's units to a metre on the ground. */
    double scale();
}
