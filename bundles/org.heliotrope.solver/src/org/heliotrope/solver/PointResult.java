package org.heliotrope.solver;

import java.util.Optional;
import org.heliotrope.geodesy.Ellipse;
import org.heliotrope.model.snapshot.Triple;

/**
 * An adjusted or fixed point.
 *
 * @param index its position in the snapshot's list of points
 * @param coordinates NaN for one that took no part
 * @param sigmas standard deviations, 0 for a fixed coordinate; on the earth they are along true north and east
 * @param ellipse the standard ellipse, if the position was adjusted
 * @param geocentricSigmas NaN in a local frame
 */
public record PointResult(
        int index, Triple coordinates, Triple sigmas, Optional<Ellipse> ellipse, Triple geocentricSigmas) {
    public PointResult(int index, Triple coordinates, Triple sigmas, Optional<Ellipse> ellipse) {
        this(index, coordinates, sigmas, ellipse, Triple.NONE);
    }
}
