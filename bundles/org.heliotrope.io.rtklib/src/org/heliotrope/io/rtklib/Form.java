package org.heliotrope.io.rtklib;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.geodesy.Decimals;
import org.heliotrope.geodesy.Ellipsoid;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.geodesy.Sexagesimal;
import org.heliotrope.geodesy.internal.LocalAxes;

/** How a file writes a position. Its standard deviations and their mixed terms follow the same order of axes. */
enum Form {
    GEOCENTRIC("x-ecef(m)", 3),
    DEGREES("latitude(deg)", 3),
    SEXAGESIMAL("latitude(d'", 7),
    /** East, north and up in the horizon of the base. */
    BASELINE("e-baseline(m)", 3);

    static final Ellipsoid WGS84 = Ellipsoid.parse("wgs84");

    /** The number of fields of a position. */
    final int width;

    private final String firstHead;

    Form(String firstHead, int width) {
        this.firstHead = firstHead;
        this.width = width;
    }

    static Optional<Form> namedIn(String text) {
        return Stream.of(values()).filter(form -> text.contains(form.firstHead)).findFirst();
    }

    boolean isGeographic() {
        return this == DEGREES || this == SEXAGESIMAL;
    }

    /** The geocentric position of a header's base, which is geographic beside a baseline. */
    Vector3D base(List<String> fields) {
        if (fields.size() != DEGREES.width && fields.size() != SEXAGESIMAL.width) {
            throw new NumberFormatException();
        }
        return this == GEOCENTRIC ? vector(fields) : geographic(fields).geocentric(WGS84);
    }

    Vector3D rover(List<String> fields, Vector3D base) {
        return switch (this) {
            case GEOCENTRIC -> vector(fields);
            case DEGREES, SEXAGESIMAL -> geographic(fields).geocentric(WGS84);
            case BASELINE ->
                base.add(
                        new Vector3D(axes(base, base).preMultiply(vector(fields).toArray())));
        };
    }

    /** The geocentric directions of a row's three axes, as the rows of a matrix. */
    RealMatrix axes(Vector3D base, Vector3D rover) {
        return switch (this) {
            case GEOCENTRIC -> MatrixUtils.createRealIdentityMatrix(3);
            case DEGREES, SEXAGESIMAL -> LocalAxes.horizon(Geodetic.of(rover, WGS84));
            case BASELINE ->
                LocalAxes.horizon(Geodetic.of(base, WGS84)).getSubMatrix(new int[] {1, 0, 2}, new int[] {0, 1, 2});
        };
    }

    private static Vector3D vector(List<String> fields) {
        return new Vector3D(
                Decimals.parse(fields.get(0)), Decimals.parse(fields.get(1)), Decimals.parse(fields.get(2)));
    }

    private static Geodetic geographic(List<String> fields) {
        int each = fields.size() / 2;
        return new Geodetic(
                angle(fields.subList(0, each)),
                angle(fields.subList(each, 2 * each)),
                Decimals.parse(fields.get(2 * each)));
    }

    private static double angle(List<String> parts) {
        if (parts.size() == 1) {
            return Decimals.parse(parts.get(0)) * Angles.DEGREE;
        }
        return Sexagesimal.parse(String.join(" ", parts)).orElseThrow(NumberFormatException::new);
    }
}
