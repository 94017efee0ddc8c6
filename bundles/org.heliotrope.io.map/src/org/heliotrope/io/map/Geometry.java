package org.heliotrope.io.map;

import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Geodetic;

/**
 * A geometry of GeoJSON.
 *
 * @param coordinates as JSON text
 */
record Geometry(String type, String coordinates) {
    private static final double ANTIMERIDIAN = 180;

    /** In degrees, to about a tenth of a millimetre. */
    record Position(double longitude, double latitude) {
        static Position of(Geodetic place) {
            return new Position(
                    rounded(Math.IEEEremainder(place.longitude() / Angles.DEGREE, 2 * ANTIMERIDIAN)),
                    rounded(place.latitude() / Angles.DEGREE));
        }

        private String text() {
            return "[" + Decimals.exact(longitude) + "," + Decimals.exact(latitude) + "]";
        }

        /** A position on the antimeridian has two longitudes; this takes the one on the other's side. */
        private Position beside(Position other) {
            if (Math.abs(longitude) < ANTIMERIDIAN) {
                return this;
            }
            return new Position(Math.copySign(ANTIMERIDIAN, other.longitude), latitude);
        }
    }

    static Geometry point(Position position) {
        return new Geometry("Point", position.text());
    }

    /** A line that crosses the antimeridian is cut there (RFC 7946, 3.1.9), or maps would draw it round the earth. */
    static Geometry line(Position first, Position second) {
        Position from = first.beside(second);
        Position to = second.beside(from);
        if (Math.abs(to.longitude - from.longitude) <= ANTIMERIDIAN) {
            return new Geometry("LineString", path(from, to));
        }
        double before = ANTIMERIDIAN - Math.abs(from.longitude);
        double after = ANTIMERIDIAN - Math.abs(to.longitude);
        double latitude = rounded(from.latitude + (to.latitude - from.latitude) * before / (before + after));
        Position cut = new Position(ANTIMERIDIAN, latitude);
        return new Geometry(
                "MultiLineString", "[" + path(from, cut.beside(from)) + "," + path(cut.beside(to), to) + "]");
    }

    private static String path(Position from, Position to) {
        return "[" + from.text() + "," + to.text() + "]";
    }

    private static double rounded(double degrees) {
        return Math.rint(1e9 * degrees) / 1e9;
    }
}
