package org.heliotrope.geodesy.similarity;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.heliotrope.geodesy.problem.Unusable;

/** to = target centroid + scale · rotation · (from − source centroid), in two dimensions or three. */
public record Similarity(RealVector sourceCentroid, RealVector targetCentroid, double scale, RealMatrix rotation) {
    /** By least squares with equal weights and errors in the target only, in the closed form of Umeyama (1991). */
    static Similarity fit(List<RealVector> from, List<RealVector> to, boolean isRigid) {
        RealVector source = centroid(from);
        RealVector target = centroid(to);
        int dimensions = source.getDimension();
        RealMatrix moments = MatrixUtils.createRealMatrix(dimensions, dimensions);
        double spread = 0;
        for (int i = 0; i < from.size(); i++) {
            RealVector arm = from.get(i).subtract(source);
            moments = moments.add(to.get(i).subtract(target).outerProduct(arm));
            spread += arm.dotProduct(arm);
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(moments);
        double[] singular = parts.getSingularValues();
        if (!(singular[dimensions - 2] > 1e-10 * singular[0] && spread > 1e-12)) {
            throw new Unusable("similarity.degenerate");
        }
        // The best orthogonal matrix may be a mirror; the best rotation then differs in its weakest direction.
        RealMatrix signs = MatrixUtils.createRealIdentityMatrix(dimensions);
        signs.setEntry(
                dimensions - 1,
                dimensions - 1,
                Math.signum(new LUDecomposition(parts.getU().multiply(parts.getVT())).getDeterminant()));
        double scale = isRigid ? 1 : parts.getS().multiply(signs).getTrace() / spread;
        return new Similarity(
                source, target, scale, parts.getU().multiply(signs).multiply(parts.getVT()));
    }

    public int dimensions() {
        return sourceCentroid.getDimension();
    }

    public RealVector apply(RealVector from) {
        return targetCentroid.add(
                rotation.operate(from.subtract(sourceCentroid)).mapMultiply(scale));
    }

    public RealVector translation() {
        return apply(new ArrayRealVector(dimensions()));
    }

    /** In the plane, the turn from x towards y. In space, those about x, y and z whose product Rx·Ry·Rz is the rotation. */
    public double[] angles() {
        if (dimensions() == 2) {
            return new double[] {Math.atan2(rotation.getEntry(1, 0), rotation.getEntry(0, 0))};
        }
        return new double[] {
            Math.atan2(-rotation.getEntry(1, 2), rotation.getEntry(2, 2)),
            Math.atan2(rotation.getEntry(0, 2), Math.hypot(rotation.getEntry(0, 0), rotation.getEntry(0, 1))),
            Math.atan2(-rotation.getEntry(0, 1), rotation.getEntry(0, 0))
        };
    }

    private static RealVector centroid(List<RealVector> points) {
        RealVector sum = new ArrayRealVector(points.get(0).getDimension());
        for (RealVector point : points) {
            sum = sum.add(point);
        }
        return sum.mapDivide(points.size());
    }
}
