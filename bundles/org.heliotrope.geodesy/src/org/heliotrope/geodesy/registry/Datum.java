package org.heliotrope.geodesy.registry;

import org.heliotrope.geodesy.projection.Spheroid;

/**
 * A geodetic datum.
 *
 * @param name that of its geographic system, such as ETRS89
 * @param code EPSG's, or empty if the datum is not known there
 * @param primeMeridian east of Greenwich
 */
public record Datum(String name, String code, Spheroid ellipsoid, double primeMeridian) {
    /** Whether its ellipsoid is that of GRS 80 or WGS 84. */
    public boolean hasSatelliteEllipsoid() {
        return Math.abs(ellipsoid.a() - 6_378_137) < 0.01 && Math.abs(1 / ellipsoid.flattening() - 298.25722) < 1e-4;
    }
}
