package org.heliotrope.geodesy;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.heliotrope.geodesy.registry.Datum;
import org.heliotrope.geodesy.registry.Definition;
import org.heliotrope.geodesy.registry.Systems;

/**
 * How coordinates on the earth are written. Nothing here changes a datum. The longitudes that a grid takes and gives count from Greenwich.
 *
 * @param datum its name, or empty if only the ellipsoid is known
 * @param facesSouth whether the grid's own coordinates are southings and westings; {@code grid} still gives north and east
 * @param grid in metres, whatever unit the registry gives it
 * @param primeMeridian from which the system itself counts longitudes, in radians east of Greenwich
 */
public record CoordinateSystem(
        String name,
        String datum,
        Ellipsoid ellipsoid,
        boolean isGeocentric,
        boolean facesSouth,
        Optional<MapProjection> grid,
        double primeMeridian) {
    /** One that counts from Greenwich. */
    public CoordinateSystem(
            String name,
            String datum,
            Ellipsoid ellipsoid,
            boolean isGeocentric,
            boolean facesSouth,
            Optional<MapProjection> grid) {
        this(name, datum, ellipsoid, isGeocentric, facesSouth, grid, 0);
    }

    /**
     * Reads an EPSG code or name, well-known text, the path of a .prj file, or "geographic" or "geocentric" and an ellipsoid.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static CoordinateSystem parse(String text) {
        String[] words = text.strip().toLowerCase(Locale.ROOT).split("\\s+", 2);
        if (words.length == 2 && Set.of("geographic", "geocentric").contains(words[0])) {
            return new CoordinateSystem(
                    text.strip(),
                    "",
                    Ellipsoid.parse(words[1]),
                    words[0].equals("geocentric"),
                    false,
                    Optional.empty());
        }
        Definition definition = Systems.define(text);
        Datum datum = definition.datum();
        return new CoordinateSystem(
                definition.name(),
                datum.name(),
                new Ellipsoid(datum.ellipsoid().a(), datum.ellipsoid().flattening()),
                definition.kind() == Definition.Kind.GEOCENTRIC,
                definition.grid().filter(Definition.Grid::facesSouth).isPresent(),
                definition.grid().<MapProjection>map(grid -> new GridProjection(grid.projection())),
                datum.primeMeridian());
    }

    public boolean isGeographic() {
        return !isGeocentric && grid.isEmpty();
    }

    /** Whether coordinates can go from one to the other by mere conversion. GRS 80 and WGS 84, 0.1 mm apart, count as one ellipsoid. */
    public boolean sharesDatumWith(CoordinateSystem other) {
        return Math.abs(ellipsoid.a() - other.ellipsoid.a()) < 1e-3
                && Math.abs(ellipsoid.flattening() - other.ellipsoid.flattening()) < 2e-11
                && (datum.isEmpty() || other.datum.isEmpty() || datum.equals(other.datum));
    }
}
