package org.heliotrope.model.earth;

import java.util.Optional;
import java.util.function.IntFunction;
import org.heliotrope.model.snapshot.EarthData;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;

/**
 * Grid coordinates scaled about one point, so that distances between them are those on the ground.
 *
 * @param factor grid length over ground length
 */
public record GroundGrid(String point, Triple origin, double factor) {
    /**
     * Nothing unless the net asks for it and its point has what that needs.
     *
     * @param places the coordinates of a point after the adjustment, by its position in the snapshot
     */
    public static Optional<GroundGrid> of(Snapshot network, IntFunction<Triple> places) {
        if (network.frame()
                .earth()
                .filter(earth -> earth.system().grid().isPresent())
                .isEmpty()) {
            return Optional.empty();
        }
        EarthContext context = EarthContext.of(network);
        int index = context.groundPoint().isEmpty() ? -1 : network.indexOf(context.groundPoint());
        if (index < 0 || !places.apply(index).hasPosition()) {
            return Optional.empty();
        }
        Triple origin = places.apply(index);
        double factor =
                Double.isNaN(context.groundFactor()) ? combinedFactor(network, index, origin) : context.groundFactor();
        return factor > 0 ? Optional.of(new GroundGrid(context.groundPoint(), origin, factor)) : Optional.empty();
    }

    /** The grid's scale factor times that of the height above the ellipsoid; NaN for a point without a height. */
    public static double combinedFactor(Snapshot network, int point, Triple place) {
        EarthData earth = network.frame().earth().orElseThrow();
        double height = Double.isNaN(place.z())
                ? network.points().get(point).coordinates().z()
                : place.z();
        double radius =
                earth.system().ellipsoid().meanRadius(earth.geodetic(place, 0).latitude());
        return earth.scaleFactor(place) / (1 + (height + EarthContext.geoidHeight(network, point, place)) / radius);
    }

    public Triple toGround(Triple grid) {
        return new Triple(
                origin.x() + (grid.x() - origin.x()) / factor, origin.y() + (grid.y() - origin.y()) / factor, grid.z());
    }
}
