package org.heliotrope.geodesy.registry;

import java.util.Optional;
import org.heliotrope.geodesy.projection.Projection;

/**
 * All that is known of a coordinate system.
 *
 * @param name with its code, if it has one
 * @param grid absent in a geographic or geocentric system
 * @param heights the name of its vertical part, or empty
 * @param wkt the text that it was read from
 */
public record Definition(
        String name, Datum datum, Kind kind, Optional<Grid> grid, Area area, String heights, String wkt) {
    /** How a system writes a place. */
    public enum Kind {
        PROJECTED,
        GEOGRAPHIC,
        GEOGRAPHIC_3D,
        GEOCENTRIC
    }

    /**
     * A projection and how its coordinates are written.
     *
     * @param unit in metres
     * @param axes the directions of the first and second coordinate: en, ne, ws or sw
     */
    public record Grid(Projection projection, String unitName, double unit, String axes) {
        public boolean facesSouth() {
            return axes.contains("s");
        }
    }
}
