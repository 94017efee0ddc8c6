package org.heliotrope.geodesy.datum;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A change of geocentric coordinates: to = translation + matrix · from.
 */
public record Helmert(Vector3D translation, RealMatrix matrix) {
    public static final Helmert IDENTITY = new Helmert(Vector3D.ZERO, MatrixUtils.createRealIdentityMatrix(3));

    /** By the linear formula that the registry's parameters are made for, with the rotations of the position vector. */
    public static Helmert of(Vector3D translation, Vector3D rotation, double scale) {
        RealMatrix turn = MatrixUtils.createRealMatrix(new double[][] {
            {1, -rotation.getZ(), rotation.getY()},
            {rotation.getZ(), 1, -rotation.getX()},
            {-rotation.getY(), rotation.getX(), 1}
        });
        return new Helmert(translation, turn.scalarMultiply(1 + scale));
    }

    public Vector3D position(Vector3D from) {
        return translation.add(vector(from));
    }

    public Vector3D vector(Vector3D from) {
        return new Vector3D(matrix.operate(from.toArray()));
    }

    public Helmert inverse() {
        Helmert back = new Helmert(Vector3D.ZERO, MatrixUtils.inverse(matrix));
        return new Helmert(back.vector(translation).negate(), back.matrix);
    }

    public Helmert then(Helmert next) {
        return new Helmert(next.position(translation), next.matrix.multiply(matrix));
    }

    /** The small rotations of the position vector. */
    public Vector3D rotation() {
        return new Vector3D(
                        matrix.getEntry(2, 1) - matrix.getEntry(1, 2),
                        matrix.getEntry(0, 2) - matrix.getEntry(2, 0),
                        matrix.getEntry(1, 0) - matrix.getEntry(0, 1))
                .scalarMultiply(0.5);
    }

    /** The scale less one. */
    public double scale() {
        return matrix.getTrace() / 3 - 1;
    }
}
