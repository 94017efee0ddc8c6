package org.heliotrope.geodesy.internal;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.heliotrope.geodesy.Geodetic;

/** The horizon of a place, in which formats give or scale a baseline and its covariance. */
public final class LocalAxes {
    private LocalAxes() {}

    /** The matrix that stretches a geocentric vector by factors along north, east and up. */
    public static RealMatrix stretch(Geodetic at, double... factors) {
        RealMatrix turn = horizon(at);
        return turn.transpose()
                .multiply(MatrixUtils.createRealDiagonalMatrix(factors))
                .multiply(turn);
    }

    /** Turns a geocentric vector into north, east and up; its transpose turns it back. */
    public static RealMatrix horizon(Geodetic at) {
        return MatrixUtils.createRealMatrix(new double[][] {
            at.north().toArray(), at.east().toArray(), at.up().toArray()
        });
    }
}
