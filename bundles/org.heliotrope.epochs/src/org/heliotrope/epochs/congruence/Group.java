package org.heliotrope.epochs.congruence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.heliotrope.epochs.numbers.Vectors;

/**
 * A group of points with dᵀC⁺d in its own datum. It grows by Gaussian elimination: a coordinate either fixes one of the free motions, as in the
 * exact diffuse start of a Kalman filter (Koopman 1997), or adds its squared innovation. Only the diagonal blocks of what remains are updated, so a
 * step costs the number of coordinates times the size of the group. A group does not change.
 */
public final class Group {
    /** A coordinate with less than this part in the orthonormal motions fixes none of them. */
    private static final double LEAST_LEVER = 1e-5;

    /** With less than this share of its variance left, a coordinate follows from the others and tells nothing. */
    private static final double LEAST_SHARE = 1e-9;

    private static final double LEAST_VARIANCE = 1e-16;

    /** Takes gain times partnerᵀ, and the transpose of that, off the covariance matrix. A regular step has its partner in the gain. */
    private record Step(double[] gain, double[] partner) {}

    private final Differences differences;
    private final BitSet members;
    private final List<Step> steps;
    private final double[] innovations;

    /** For each coordinate, its covariances with the up to three of its own point. */
    private final double[] blocks;

    private List<double[]> motions;
    private int openMotions;
    private int degrees;
    private double squares;

    /** The group of no point. */
    public Group(Differences differences) {
        this.differences = differences;
        members = new BitSet();
        steps = new ArrayList<>();
        innovations = differences.values().clone();
        motions = differences.motions();
        openMotions = motions.size();
        blocks = new double[3 * innovations.length];
        for (int point = 0; point < differences.pointCount(); point++) {
            int start = differences.starts()[point];
            for (int i = start; i < start + differences.dimensions(point); i++) {
                System.arraycopy(differences.covariance()[i], start, blocks, 3 * i, differences.dimensions(point));
            }
        }
    }

    private Group(Group other) {
        differences = other.differences;
        members = (BitSet) other.members.clone();
        steps = new ArrayList<>(other.steps);
        innovations = other.innovations.clone();
        blocks = other.blocks.clone();
        motions = other.motions;
        openMotions = other.openMotions;
        degrees = other.degrees;
        squares = other.squares;
    }

    /** The group of all points. */
    public static Group whole(Differences differences) {
        Group group = new Group(differences);
        for (int point = 0; point < differences.pointCount(); point++) {
            group.add(point);
        }
        return group;
    }

    Group with(int point) {
        Group larger = new Group(this);
        larger.add(point);
        return larger;
    }

    BitSet members() {
        return members;
    }

    int size() {
        return members.cardinality();
    }

    public int degrees() {
        return degrees;
    }

    public double squares() {
        return squares;
    }

    boolean fixesTheDatum() {
        return openMotions == 0;
    }

    /** Whether a point would fix a motion that is still open. */
    boolean wouldFix(int point) {
        for (int i = differences.starts()[point];
                openMotions > 0 && i < differences.starts()[point + 1];
                i++) {
            if (lever(i) > LEAST_LEVER) {
                return true;
            }
        }
        return false;
    }

    /**
     * What a point would add to the squares; nothing for one that would fix a motion.
     *
     * @param caution 1 adds the logarithm of its variances, so that a point does not seem to fit for being ill known
     */
    double cost(int point, double caution) {
        int start = differences.starts()[point];
        int count = differences.dimensions(point);
        double[] block = Arrays.copyOfRange(blocks, 3 * start, 3 * (start + count));
        double[] rest = Arrays.copyOfRange(innovations, start, start + count);
        double sum = 0;
        double product = 1;
        for (int a = 0; a < count; a++) {
            double variance = Math.max(LEAST_VARIANCE, block[3 * a + a]);
            sum += rest[a] * rest[a] / variance;
            product *= variance;
            for (int b = a + 1; b < count; b++) {
                double factor = block[3 * b + a] / variance;
                rest[b] -= factor * rest[a];
                for (int c = a + 1; c < count; c++) {
                    block[3 * b + c] -= factor * block[3 * a + c];
                }
            }
        }
        return (wouldFix(point) ? 0 : sum) + (caution == 0 ? 0 : caution * Math.log(product));
    }

    private void add(int point) {
        members.set(point);
        List<Integer> pending = new ArrayList<>();
        for (int i = differences.starts()[point]; i < differences.starts()[point + 1]; i++) {
            pending.add(i);
        }
        while (!pending.isEmpty()) {
            Integer strongest = Collections.max(pending, Comparator.comparingDouble(this::lever));
            pending.remove(strongest);
            if (lever(strongest) > LEAST_LEVER) {
                fixMotion(strongest);
            } else {
                test(strongest);
            }
        }
    }

    private double lever(int coordinate) {
        double sum = 0;
        for (double[] motion : motions) {
            sum += motion[coordinate] * motion[coordinate];
        }
        return Math.sqrt(sum);
    }

    private void fixMotion(int coordinate) {
        double[] gain = new double[innovations.length];
        for (double[] motion : motions) {
            Vectors.addTo(gain, motion, motion[coordinate] / Math.pow(lever(coordinate), 2));
        }
        double[] partner = column(coordinate);
        Vectors.addTo(partner, gain, -partner[coordinate] / 2);
        Vectors.addTo(innovations, gain, -innovations[coordinate]);
        List<double[]> left = new ArrayList<>();
        for (double[] motion : motions) {
            double[] rest = motion.clone();
            Vectors.addTo(rest, gain, -motion[coordinate]);
            left.add(rest);
        }
        openMotions--;
        motions = openMotions == 0 ? List.of() : left;
        take(new Step(gain, partner));
    }

    private void test(int coordinate) {
        double[] column = column(coordinate);
        double variance = column[coordinate];
        if (variance > LEAST_VARIANCE + LEAST_SHARE * differences.covariance()[coordinate][coordinate]) {
            degrees++;
            squares += innovations[coordinate] * innovations[coordinate] / variance;
            Vectors.addTo(innovations, column, -innovations[coordinate] / variance);
            double[] both = Vectors.scaled(column, 1 / Math.sqrt(2 * variance));
            take(new Step(both, both));
        }
    }

    private void take(Step step) {
        steps.add(step);
        int[] starts = differences.starts();
        for (int point = 0; point < differences.pointCount(); point++) {
            for (int i = starts[point]; i < starts[point + 1]; i++) {
                for (int j = starts[point]; j < starts[point + 1]; j++) {
                    blocks[3 * i + j - starts[point]] -=
                            step.gain[i] * step.partner[j] + step.partner[i] * step.gain[j];
                }
            }
        }
    }

    /** A column of what remains of the covariance matrix. */
    private double[] column(int coordinate) {
        double[] column = differences.covariance()[coordinate].clone();
        for (Step step : steps) {
            if (step.gain == step.partner) {
                Vectors.addTo(column, step.gain, -2 * step.gain[coordinate]);
            } else {
                Vectors.addTo(column, step.gain, -step.partner[coordinate]);
                Vectors.addTo(column, step.partner, -step.gain[coordinate]);
            }
        }
        return column;
    }
}
