package org.heliotrope.plot;

import java.util.Optional;
import org.heliotrope.geodesy.Ellipse;

/**
 * A point on the map.
 *
 * @param sketched whether its place is schematic, because it has no position
 * @param shiftEast adjusted less given, or NaN
 * @param heightSigma NaN unless its height was adjusted
 */
public record PlanPoint(
        String name,
        double east,
        double north,
        PointSymbol symbol,
        boolean sketched,
        Optional<Ellipse> ellipse,
        double shiftEast,
        double shiftNorth,
        double heightSigma) {
    public Box box() {
        return Box.around(east, north, 0);
    }
}
