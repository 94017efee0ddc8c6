package org.heliotrope.solver.network.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.heliotrope.algebra.SparseVector;
import org.heliotrope.solver.network.equations.Estimate;

/**
 * A connected part of the net with a defect. G is a basis of its null space and S selects its datum coordinates; the
 * minimum-trace datum is then the projection I − G Wᵀ with W = S G (GᵀS G)⁻¹.
 */
final class FreePart {
    /** An eigenvalue of GᵀS G below this marks a motion that leaves every datum coordinate in place. */
    private static final double UNCONTROLLED = 1e-14;

    final int[] members;
    /** G by columns, orthonormal over the coordinates. */
    final double[][] basis;

    private final DesignMatrix design;
    private final int[] coordinates;
    private final int[] datum;
    private final EigenDecomposition control;
    private double[][] projector = new double[0][];

    /** @param members the part's unknowns, to which the entries of the null vectors belong */
    FreePart(DesignMatrix design, int[] members, double[][] nullVectors) {
        this.design = design;
        this.members = members;
        basis = nullVectors;
        coordinates = IntStream.range(0, members.length)
                .filter(i -> design.unknowns.isCoordinate(members[i]))
                .toArray();
        datum = Arrays.stream(coordinates)
                .filter(i -> isDatum(design, members[i]))
                .toArray();
        orthonormalise(basis);
        double[][] gram = new double[basis.length][basis.length];
        for (int a = 0; a < basis.length; a++) {
            for (int b = 0; b < basis.length; b++) {
                gram[a][b] = dot(basis[a], basis[b], datum);
            }
        }
        control = new EigenDecomposition(new Array2DRowRealMatrix(gram, false));
    }

    static boolean isDatum(DesignMatrix design, int unknown) {
        Unknowns unknowns = design.unknowns;
        return unknowns.isCoordinate(unknown)
                && design.selection.isDatum(unknowns.point(unknown), unknowns.axis(unknown));
    }

    /** The motions that the datum coordinates do not stop. */
    List<SparseVector> uncontrolledMotions() {
        return IntStream.range(0, basis.length)
                .filter(k -> control.getRealEigenvalue(k) < UNCONTROLLED)
                .mapToObj(k -> new SparseVector(
                        members, combine(control.getEigenvector(k).toArray())))
                .toList();
    }

    /** W by columns, which must not be changed. */
    synchronized double[][] projector() {
        if (projector.length == 0) {
            projector = findProjector();
        }
        return projector;
    }

    private double[][] findProjector() {
        double[][] columns = new double[basis.length][members.length];
        for (int k = 0; k < basis.length; k++) {
            RealVector direction = control.getEigenvector(k);
            double[] motion = combine(direction.toArray());
            for (int a = 0; a < basis.length; a++) {
                double share = direction.getEntry(a) / control.getRealEigenvalue(k);
                for (int i : datum) {
                    columns[a][i] += motion[i] * share;
                }
            }
        }
        return columns;
    }

    /** As many coordinates as the defect, far apart, found by elimination with pivoting on G. */
    List<Integer> wellSpreadUnknowns() {
        double[][] rest = Arrays.stream(basis).map(double[]::clone).toArray(double[][]::new);
        List<Integer> chosen = new ArrayList<>();
        for (int a = 0; a < rest.length; a++) {
            int pivot = coordinates[0];
            for (int i : coordinates) {
                if (Math.abs(rest[a][i]) > Math.abs(rest[a][pivot])) {
                    pivot = i;
                }
            }
            chosen.add(members[pivot]);
            for (int b = a + 1; b < rest.length; b++) {
                addTo(rest[b], rest[a], -rest[b][pivot] / rest[a][pivot]);
            }
        }
        return chosen;
    }

    /** Whether every free motion is a shift, a turn or a change of scale, so that the part keeps its shape. */
    boolean keepsItsShape(Estimate estimate) {
        double[][] similarities = Similarities.generators(design.unknowns, members, estimate);
        orthonormalise(similarities);
        for (double[] motion : basis) {
            double explained = 0;
            for (double[] similarity : similarities) {
                explained += Math.pow(dot(motion, similarity, coordinates), 2);
            }
            if (explained < 1 - 1e-6) {
                return false;
            }
        }
        return true;
    }

    private double[] combine(double[] factors) {
        double[] motion = new double[members.length];
        for (int a = 0; a < basis.length; a++) {
            addTo(motion, basis[a], factors[a]);
        }
        return motion;
    }

    /** Gram-Schmidt, twice for accuracy. A dependent vector becomes zero. */
    private void orthonormalise(double[][] vectors) {
        for (int a = 0; a < vectors.length; a++) {
            double[] vector = vectors[a];
            double before = dot(vector, vector, coordinates);
            for (int pass = 0; pass < 2; pass++) {
                for (int b = 0; b < a; b++) {
                    addTo(vector, vectors[b], -dot(vector, vectors[b], coordinates));
                }
            }
            double after = dot(vector, vector, coordinates);
            double factor = after > 1e-24 * before ? 1 / Math.sqrt(after) : 0;
            Arrays.setAll(vector, i -> vector[i] * factor);
        }
    }

    private static void addTo(double[] sum, double[] vector, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    private static double dot(double[] a, double[] b, int[] over) {
        double sum = 0;
        for (int i : over) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
