package org.heliotrope.geodesy.datum;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.registry.Datum;
import org.heliotrope.geodesy.registry.Systems;

/** Places on WGS 84 to a few metres, for web maps and for looking up a geoid. */
public final class Wgs84 {
    private Wgs84() {}

    /** By the registry's best Helmert transformation for a place. Without one, a datum on a satellite ellipsoid counts as WGS 84. */
    public static Optional<UnaryOperator<Geodetic>> from(Datum datum, Geodetic place) {
        Optional<Route> route =
                Routes.bestHelmert(datum, Systems.define("EPSG:4326").datum(), place);
        if (route.isEmpty()) {
            return datum.hasSatelliteEllipsoid() ? Optional.of(UnaryOperator.<Geodetic>identity()) : Optional.empty();
        }
        Helmert shift = route.get().at(Double.NaN);
        Ellipsoid own = DatumShift.ellipsoid(datum);
        return Optional.of(local -> Geodetic.of(shift.position(local.geocentric(own)), Ellipsoid.GRS80));
    }
}
