package org.heliotrope.epochs.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.heliotrope.epochs.numbers.Motion;
import org.heliotrope.epochs.numbers.Vectors;

/**
 * The datum of a group of points: S = I − G (GᵀE G)⁻¹ GᵀE, where G holds the free motions and E picks the group (Baarda 1973). G is made
 * orthonormal over the group, so that S = I − G Hᵀ with H = E G.
 */
final class Datum {
    /** A motion of which less than this share is new is a combination of the others. */
    static final double DEPENDENT = 1e-7;

    private final List<double[]> motions = new ArrayList<>();
    private final List<double[]> picked = new ArrayList<>();

    private Datum() {}

    /** G for some points. */
    static List<double[]> motionsOf(CommonPoints common, Set<Motion> free) {
        return Vectors.basisOf(
                free.stream().map(motion -> motion.of(common.places)).toList(), DEPENDENT);
    }

    /** Nothing if the group leaves a motion open. */
    static Optional<Datum> of(CommonPoints common, Set<Motion> free, int[] group) {
        Datum datum = new Datum();
        int[] coordinates = common.coordinatesOf(group);
        for (double[] motion : motionsOf(common, free)) {
            double[] rest = datum.apply(datum.apply(motion));
            double[] onGroup = new double[rest.length];
            for (int i : coordinates) {
                onGroup[i] = rest[i];
            }
            double length = Vectors.length(onGroup);
            if (length < DEPENDENT) {
                return Optional.empty();
            }
            datum.motions.add(Vectors.scaled(rest, 1 / length));
            datum.picked.add(Vectors.scaled(onGroup, 1 / length));
        }
        return Optional.of(datum);
    }

    /** S times a vector. */
    double[] apply(double[] vector) {
        return less(vector, motions, picked);
    }

    /** The block of S that says how much of its own movement a point shows. */
    RealMatrix response(int point) {
        RealMatrix response = MatrixUtils.createRealIdentityMatrix(3);
        for (int a = 0; a < motions.size(); a++) {
            response = response.subtract(outer(motions.get(a), picked.get(a), point));
        }
        return response;
    }

    /** S C Sᵀ. Its blocks are those of C − G Kᵀ − K Gᵀ, with K = C H − G (HᵀC H) / 2, at one product with C for each motion. */
    Covariance apply(Covariance covariance) {
        List<double[]> corrections = new ArrayList<>();
        for (double[] column : picked) {
            double[] product = covariance.times(column);
            corrections.add(Vectors.scaled(MathArrays.ebeAdd(product, apply(product)), 0.5));
        }
        return new Covariance() {
            @Override
            public double[][] times(double[][] vectors) {
                double[][] loads = Covariance.each(vectors, vector -> less(vector, picked, motions));
                return Covariance.each(covariance.times(loads), Datum.this::apply);
            }

            @Override
            public RealMatrix block(int point) {
                RealMatrix block = covariance.block(point);
                for (int a = 0; a < motions.size(); a++) {
                    RealMatrix term = outer(motions.get(a), corrections.get(a), point);
                    block = block.subtract(term).subtract(term.transpose());
                }
                return block;
            }
        };
    }

    /** (I − A Bᵀ) times a vector. */
    private static double[] less(double[] vector, List<double[]> a, List<double[]> b) {
        double[] rest = vector.clone();
        for (int k = 0; k < a.size(); k++) {
            Vectors.addTo(rest, a.get(k), -Vectors.dot(b.get(k), vector));
        }
        return rest;
    }

    private static RealMatrix outer(double[] a, double[] b, int point) {
        return new ArrayRealVector(Vectors.ofPoint(a, point), false)
                .outerProduct(new ArrayRealVector(Vectors.ofPoint(b, point), false));
    }
}
