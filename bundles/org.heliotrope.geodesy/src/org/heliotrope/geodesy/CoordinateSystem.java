package org.heliotrope.geodesy;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.internal.Registry;

/**
 * How coordinates on the earth are written. Nothing here changes a datum. Longitudes count from the system's own prime meridian.
 *
 * @param datum its name, or empty if only the ellipsoid is known
 * @param facesSouth whether the grid's own coordinates are southings and westings; {@code grid} still gives north and east
 * @param grid in metres, whatever unit the registry gives it
 */
public record CoordinateSystem(
        String name,
        String datum,
        Ellipsoid ellipsoid,
        boolean isGeocentric,
        boolean facesSouth,
        Optional<MapProjection> grid) {
    private static final Pattern EPSG = Pattern.compile("(?i)(?:EPSG[: ]*)?(\\d{4,6})");
    private static final Map<String, CoordinateSystem> REGISTERED = new ConcurrentHashMap<>();

    /**
     * Reads an EPSG code, or "geographic" or "geocentric" and an ellipsoid.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static CoordinateSystem parse(String text) {
        Matcher code = EPSG.matcher(text.strip());
        String[] words = text.strip().toLowerCase(Locale.ROOT).split("\\s+", 2);
        if (code.matches()) {
            return REGISTERED.computeIfAbsent(code.group(1), Registry::system);
        }
        if (words.length < 2 || !Set.of("geographic", "geocentric").contains(words[0])) {
            throw new IllegalArgumentException(
                    "\"" + text
                            + "\" is no coordinate system; write an EPSG code such as EPSG:25832, or geographic grs80, or geocentric bessel");
        }
        return new CoordinateSystem(
                text.strip(), "", Ellipsoid.parse(words[1]), words[0].equals("geocentric"), false, Optional.empty());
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
