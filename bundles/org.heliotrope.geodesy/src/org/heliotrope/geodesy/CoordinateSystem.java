package org.heliotrope.geodesy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.UnsupportedParameterException;
import org.locationtech.proj4j.proj.Projection;

/**
 * How coordinates on the earth are written. Nothing here changes a datum. Longitudes count from the system's own prime meridian.
 *
 * @param datum its name, or empty if only the ellipsoid is known
 * @param grid in metres, whatever unit the registry gives it
 */
public record CoordinateSystem(
        String name, String datum, Ellipsoid ellipsoid, boolean isGeocentric, Optional<MapProjection> grid) {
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
            return REGISTERED.computeIfAbsent(code.group(1), key -> lookUp(key, (name, definition) -> define("EPSG:" + key, name, definition)));
        }
        if (words.length < 2 || !Set.of("geographic", "geocentric").contains(words[0])) {
            throw new IllegalArgumentException(
                    "\"" + text
                            + "\" is no coordinate system; write an EPSG code such as EPSG:25832, or geographic grs80, or geocentric bessel");
        }
        return new CoordinateSystem(
                text.strip(), "", Ellipsoid.parse(words[1]), words[0].equals("geocentric"), Optional.empty());
    }

    public static MapProjection utm(Ellipsoid ellipsoid, int zone, boolean south) {
        return new GridProjection(create("+proj=utm +zone=" + zone + (south ? " +south" : "") + " +a=" + ellipsoid.a()
                        + " +b=" + ellipsoid.a() * (1 - ellipsoid.flattening()))
                .getProjection());
    }

    public boolean isGeographic() {
        return !isGeocentric && grid.isEmpty();
    }

    /** Whether coordinates can go from one to the other by mere conversion. */
    public boolean sharesDatumWith(CoordinateSystem other) {
        return Math.abs(ellipsoid.a() - other.ellipsoid.a()) < 1e-3
                && Math.abs(ellipsoid.flattening() - other.ellipsoid.flattening()) < 1e-12
                && (datum.isEmpty() || other.datum.isEmpty() || datum.equals(other.datum));
    }

    /** In the registry, a comment with the name stands above each definition. */
    static <T> T lookUp(String code, BiFunction<String, String, T> reader) {
        try (BufferedReader registry = new BufferedReader(new InputStreamReader(
                CoordinateSystem.class.getResourceAsStream("/proj4/nad/epsg"), StandardCharsets.UTF_8))) {
            String name = "";
            for (String line = registry.readLine(); line != null; line = registry.readLine()) {
                if (line.startsWith("<" + code + ">")) {
                    return reader.apply(name, line.substring(code.length() + 2).replace("<>", ""));
                }
                name = line.replaceFirst("^# ", "");
            }
            throw new IllegalArgumentException("EPSG:" + code + " is not in the registry");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static CoordinateSystem define(String code, String name, String definition) {
        boolean geocentric = definition.contains("+proj=geocent");
        // The plain transverse Mercator is a short series that fails far from its meridian.
        String plain = definition
                .replaceAll("\\+(towgs84|nadgrids|geoidgrids|units|to_meter|vunits|vto_meter|axis|pm)=\\S+", "")
                .replace("+proj=tmerc", "+proj=etmerc")
                .replace("+proj=geocent", "+proj=longlat");
        try {
            Projection projection = create(plain).getProjection();
            boolean isGrid = !plain.contains("+proj=longlat");
            if (isGrid && (!projection.hasInverse() || projection.getEllipsoid().getEccentricitySquared() == 0)) {
                throw new UnsupportedParameterException("it is no survey grid");
            }
            return new CoordinateSystem(
                    code + ", " + name,
                    name.split(" / | \\+ ")[0],
                    new Ellipsoid(
                            projection.getEllipsoid().getA(),
                            1 - Math.sqrt(1 - projection.getEllipsoid().getEccentricitySquared())),
                    geocentric,
                    isGrid ? Optional.of(new GridProjection(projection)) : Optional.empty());
        } catch (Proj4jException unsupported) {
            throw new IllegalArgumentException(
                    code + ", " + name + ", cannot be used: " + unsupported.getMessage(), unsupported);
        }
    }

    /** Proj4J takes +rf for the flattening itself, so the minor axis is given instead. */
    static CoordinateReferenceSystem create(String definition) {
        String byAxes = Pattern.compile("\\+a=(\\S+) \\+rf=(\\S+)")
                .matcher(definition)
                .replaceAll(found -> "+a=" + found.group(1) + " +b="
                        + Double.parseDouble(found.group(1)) * (1 - 1 / Double.parseDouble(found.group(2))));
        return new CRSFactory().createFromParameters("", byAxes.strip());
    }
}
