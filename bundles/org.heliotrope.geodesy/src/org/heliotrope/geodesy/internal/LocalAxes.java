package org.heliotrope.geodesy.internal;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.geodesy.Geodetic;

/** Scales by which formats change the covariance of a baseline. */
public final class LocalAxes {
    private LocalAxes() {}

    /** The matrix that stretches a geocentric vector by factors along north, east and up. */
    public static RealMatrix stretch(Geodetic at, double... factors) {
        RealMatrix turn = MatrixUtils.createRealMatrix(new double[][] {
            at.north().toArray(), at.east().toArray(), at.up().toArray()
        });
        return turn.transpose()
                .multiply(MatrixUtils.createRealDiagonalMatrix(factors))
                .multiply(turn);
    }
}
