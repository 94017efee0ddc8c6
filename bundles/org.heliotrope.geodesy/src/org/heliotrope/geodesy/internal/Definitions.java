package org.heliotrope.geodesy.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.heliotrope.geodesy.CoordinateSystem;
import org.heliotrope.geodesy.LengthUnit;
import org.heliotrope.geodesy.projection.Spheroid;
import org.heliotrope.geodesy.registry.Area;
import org.heliotrope.geodesy.registry.Datum;
import org.heliotrope.geodesy.registry.Definition;
import org.heliotrope.geodesy.registry.Systems;

/** What the registry knows of a system that is given as text, which may also be a mere ellipsoid. */
public final class Definitions {
    private Definitions() {}

    /** @throws IllegalArgumentException with a message for the user */
    public static Definition of(String text) {
        CoordinateSystem system = CoordinateSystem.parse(text);
        if (!isMereEllipsoid(text)) {
            return Systems.define(text);
        }
        Datum nameless = new Datum(
                "", "", new Spheroid(system.ellipsoid().a(), system.ellipsoid().flattening()), 0);
        Definition.Kind kind = system.isGeocentric() ? Definition.Kind.GEOCENTRIC : Definition.Kind.GEOGRAPHIC;
        return new Definition(system.name(), nameless, kind, Optional.empty(), Area.WORLD, "", "");
    }

    /** The text that a network keeps for a system. */
    public static String spelt(String text) {
        return isMereEllipsoid(text) ? text.strip() : Systems.spelt(text);
    }

    /** The foot in which a system gives its coordinates, if it is one of the two. */
    public static Optional<LengthUnit> foot(String system) {
        double unit = unit(system);
        return Stream.of(LengthUnit.FOOT, LengthUnit.US_SURVEY_FOOT)
                .filter(foot -> Math.abs(foot.metres() - unit) < 1e-11)
                .findFirst();
    }

    /** The metres in one unit of a system's coordinates. */
    public static double unit(String system) {
        return of(system).grid().map(Definition.Grid::unit).orElse(1.0);
    }

    private static boolean isMereEllipsoid(String text) {
        return text.strip().matches("(?is)(geographic|geocentric)\\s.*");
    }
}
