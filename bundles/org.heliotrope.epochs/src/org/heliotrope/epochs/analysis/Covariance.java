package org.heliotrope.epochs.analysis;

import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.heliotrope.epochs.numbers.Vectors;

/** A covariance matrix over north, east and up of some points, which is never stored whole. */
interface Covariance {
    double[] times(double[] vector);

    /** That of one point with itself. */
    RealMatrix block(int point);

    default Covariance plus(Covariance other, double factor) {
        Covariance own = this;
        return new Covariance() {
            @Override
            public double[] times(double[] vector) {
                return Vectors.scaled(MathArrays.ebeAdd(own.times(vector), other.times(vector)), factor);
            }

            @Override
            public RealMatrix block(int point) {
                return own.block(point).add(other.block(point)).scalarMultiply(factor);
            }
        };
    }
}
