package org.heliotrope.geodesy.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.heliotrope.geodesy.CoordinateSystem;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.geodesy.MapProjection;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.UnsupportedParameterException;
import org.locationtech.proj4j.proj.Projection;

/** The coordinate systems of the EPSG registry, as Proj4J carries it. */
public final class Registry {
    private Registry() {}

    public static CoordinateSystem system(String code) {
        return lookUp(code, (name, definition) -> define("EPSG:" + code, name, definition));
    }

    /** The foot in which the registry gives a system's coordinates, if it is one of the two. */
    public static Optional<LengthUnit> foot(CoordinateSystem system) {
        if (system.grid().isEmpty()) {
            return Optional.empty();
        }
        String definition = lookUp(system.name().split(",")[0].replace("EPSG:", ""), (name, text) -> text);
        if (definition.contains("+units=us-ft")) {
            return Optional.of(LengthUnit.US_SURVEY_FOOT);
        }
        return definition.contains("+units=ft") ? Optional.of(LengthUnit.FOOT) : Optional.empty();
    }

    public static MapProjection utm(Ellipsoid ellipsoid, int zone, boolean south) {
        return new GridProjection(create("+proj=utm +zone=" + zone + (south ? " +south" : "") + " +a=" + ellipsoid.a()
                        + " +b=" + ellipsoid.a() * (1 - ellipsoid.flattening()))
                .getProjection());
    }

    /** In the registry, a comment with the name stands above each definition. */
    static <T> T lookUp(String code, BiFunction<String, String, T> reader) {
        try (BufferedReader registry = new BufferedReader(
                new InputStreamReader(Registry.class.getResourceAsStream("/proj4/nad/epsg"), StandardCharsets.UTF_8))) {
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
                .replace("+datum=carthage", "+a=6378249.2 +b=6356515")
                .replace("+proj=geocent", "+proj=longlat");
        try {
            Projection projection = create(plain).getProjection();
            boolean isGrid = !plain.contains("+proj=longlat");
            if (isGrid && (!projection.hasInverse() || projection.getEllipsoid().getEccentricitySquared() == 0)) {
                throw new UnsupportedParameterException("it is no survey grid");
            }
            if (isMiscomputed(plain)) {
                throw new UnsupportedParameterException("its kind of projection is not supported");
            }
            return new CoordinateSystem(
                    code + ", " + name,
                    name.split(" / | \\+ ")[0],
                    new Ellipsoid(
                            projection.getEllipsoid().getA(),
                            1 - Math.sqrt(1 - projection.getEllipsoid().getEccentricitySquared())),
                    geocentric,
                    definition.contains("+axis=wsu"),
                    isGrid ? Optional.of(new GridProjection(projection)) : Optional.empty());
        } catch (Proj4jException unsupported) {
            throw new IllegalArgumentException(
                    code + ", " + name + ", cannot be used: " + unsupported.getMessage(), unsupported);
        }
    }

    /**
     * Proj4J computes the polyconic on a sphere, ignores Mercator's latitude of true scale, and finds the centre of an oblique Mercator
     * from the angle of its grid instead of that of its axis.
     */
    private static boolean isMiscomputed(String definition) {
        Function<String, Double> parameter = name -> Pattern.compile("\\+" + name + "=(\\S+)")
                .matcher(definition)
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .findFirst()
                .orElse(0.0);
        return definition.contains("+proj=poly")
                || definition.contains("+proj=merc") && parameter.apply("lat_ts") != 0
                || definition.contains("+proj=omerc")
                        && !definition.contains("+no_uoff")
                        && !parameter.apply("alpha").equals(parameter.apply("gamma"));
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
