package org.heliotrope.geodesy.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.CoordinateSystem;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.Geodetic;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;

/** Places on WGS 84 to a few metres, for web maps. It is never used in an adjustment. */
public final class Wgs84 {
    private Wgs84() {}

    /** Whether a system's ellipsoid is that of the satellite datums, all of which lie within about 2 m of WGS 84. */
    public static boolean isNear(CoordinateSystem system) {
        return Math.abs(system.ellipsoid().a() - Ellipsoid.GRS80.a()) < 0.01;
    }

    /** By the registry's shift for the system's datum; nothing if it has none. */
    public static Optional<UnaryOperator<Geodetic>> from(CoordinateSystem system) {
        if (!system.name().startsWith("EPSG:")) {
            return Optional.of(UnaryOperator.<Geodetic>identity()).filter(any -> isNear(system));
        }
        CoordinateReferenceSystem registered = Registry.lookUp(
                system.name().replaceAll("EPSG:(\\d+).*", "$1"),
                (name, definition) -> Registry.create(Stream.of(definition.split("\\s+"))
                        .filter(term -> term.matches("\\+(datum|ellps|a|b|rf|towgs84|pm)=.*"))
                        .collect(Collectors.joining(" ", "+proj=longlat ", ""))));
        Datum datum = registered.getDatum();
        boolean isShifted =
                datum.getTransformType() == Datum.TYPE_3PARAM || datum.getTransformType() == Datum.TYPE_7PARAM;
        UnaryOperator<Geodetic> shift = place -> {
            ProjCoordinate angles = new ProjCoordinate(place.longitude(), place.latitude());
            registered.getProjection().getPrimeMeridian().toGreenwich(angles);
            Vector3D local = new Geodetic(angles.y, angles.x, 0).geocentric(system.ellipsoid());
            ProjCoordinate shifted = new ProjCoordinate(local.getX(), local.getY(), local.getZ());
            if (isShifted) {
                datum.transformFromGeocentricToWgs84(shifted);
            }
            return Geodetic.of(new Vector3D(shifted.x, shifted.y, shifted.z), Ellipsoid.GRS80);
        };
        return Optional.of(shift).filter(any -> isShifted || isNear(system));
    }
}
