package org.heliotrope.io.field;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.heliotrope.geodesy.Geodetic;
import org.heliotrope.model.finding.Origin;
import org.heliotrope.model.snapshot.BandMatrix;

/** One GNSS vector as a receiver stored it: geocentric, and from antenna to antenna. */
public final class Baseline {
    /** The heights of the phase centres above their marks. */
    public double baseAntenna;

    public double roverAntenna;

    /** In m²: xx, xy, xz, yy, yz, zz. Empty if the file gives only the two precisions. */
    public double[] covariance = {};

    /** The root of the summed variances of north and east. */
    public double horizontalSigma = Double.NaN;

    public double verticalSigma = Double.NaN;
    public boolean isWithdrawn;

    /** Whether its ambiguities were not fixed. */
    public boolean isFloat;

    public String code = "";

    final String base;
    final String rover;
    final Vector3D delta;
    final Origin origin;

    public Baseline(String base, String rover, Vector3D delta, Origin origin) {
        this.base = base;
        this.rover = rover;
        this.delta = delta;
        this.origin = origin;
    }

    /** Each antenna is lowered along its own normal. */
    Vector3D betweenMarks(Geodetic from, Geodetic to) {
        return delta.subtract(roverAntenna, to.up()).add(baseAntenna, from.up());
    }

    BandMatrix matrix(Geodetic at) {
        if (covariance.length > 0) {
            return new BandMatrix(3, 2, covariance);
        }
        double level = horizontalSigma * horizontalSigma / 2;
        double[] up = at.up().toArray();
        return BandMatrix.of(
                3, 2, (i, j) -> (i.equals(j) ? level : 0) + (verticalSigma * verticalSigma - level) * up[i] * up[j]);
    }

    /** By Sylvester's criterion. */
    boolean hasPrecision() {
        if (covariance.length == 0) {
            return horizontalSigma > 0 && verticalSigma > 0;
        }
        BandMatrix c = new BandMatrix(3, 2, covariance);
        double minor = c.get(0, 0) * c.get(1, 1) - c.get(0, 1) * c.get(0, 1);
        double determinant = minor * c.get(2, 2)
                + 2 * c.get(0, 1) * c.get(0, 2) * c.get(1, 2)
                - c.get(0, 0) * c.get(1, 2) * c.get(1, 2)
                - c.get(1, 1) * c.get(0, 2) * c.get(0, 2);
        return c.get(0, 0) > 0 && minor > 0 && determinant > 0;
    }
}
