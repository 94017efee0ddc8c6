package org.heliotrope.solver.network.mistakes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.solver.network.reliability.Reliability;

/**
 * The step that best explains the directions of one circle. Each is the mean of its target, plus or minus the collimation, plus the step if it
 * was read after it. The means are eliminated, and running sums then give every place of the step in one pass.
 *
 * @param first the place among the readings of the first one after the step
 * @param gain by how much the step lowers the sum of squares
 * @param variance of unit weight that it leaves
 * @param means for each target its direction before the step
 */
record Jump(int first, double step, double gain, double variance, double[] means) {
    private static final int MOST_PLACES = 4;

    /** @param face the effect of the collimation on it */
    record Reading(int index, int target, double value, double face, double sigma) {}

    /** @param weight 0 if nothing is known of it */
    record Collimation(double value, double weight) {}

    /**
     * The places that explain most, and more than any one stray reading. Two targets must have been read both before and after. There are several
     * if a target was read only between them, as the last one of face I is.
     */
    static List<Jump> find(List<Reading> readings, int targets, Collimation known) {
        Sums sums = new Sums(readings, targets, known);
        int[] later = new int[targets];
        int straddling = 0;
        double own = 0;
        double withFace = 0;
        double load = 0;
        List<Jump> jumps = new ArrayList<>();
        for (int at = readings.size() - 1; at > 0; at--) {
            Reading reading = readings.get(at);
            int count = sums.counts[reading.target];
            int after = ++later[reading.target];
            double weight = Math.pow(reading.sigma, -2);
            straddling += (after == 1 ? 1 : 0) - (after == count ? 1 : 0);
            own += weight * (1 - (2.0 * after - 1) / count);
            withFace += weight * sums.face(reading);
            load += weight * sums.residual(reading);
            double stiffness = own - withFace * withFace / sums.faceWeight;
            double gain = load * load / stiffness;
            if (straddling > 1 && stiffness > 1e-6 * own && gain > sums.largestSingle + Reliability.TIE) {
                double step = load / stiffness;
                double variance = (sums.squares - gain) / Math.max(1, readings.size() - targets - 1);
                jumps.add(new Jump(at, step, gain, variance, new double[0]));
            }
        }
        jumps.sort(Comparator.comparingDouble(jump -> -jump.gain));
        return jumps.stream()
                .filter(jump -> jump.gain > jumps.get(0).gain - Reliability.TIE)
                .limit(MOST_PLACES)
                .map(jump -> jump.withMeans(readings, sums))
                .toList();
    }

    private Jump withMeans(List<Reading> readings, Sums sums) {
        double[] before = sums.means.clone();
        double withFace = 0;
        for (Reading reading : readings.subList(first, readings.size())) {
            before[reading.target] -= step / sums.counts[reading.target];
            withFace += sums.face(reading) / (reading.sigma * reading.sigma);
        }
        double collimation = sums.collimation - step * withFace / sums.faceWeight;
        Arrays.setAll(before, target -> before[target] - collimation * sums.faces[target]);
        return new Jump(first, step, gain, variance, before);
    }

    /** The adjustment without a step. All readings of a target have one weight. */
    private static final class Sums {
        private final int[] counts;
        private final double[] means;
        private final double[] faces;
        private double faceWeight;
        private double collimation;
        private double squares;
        private double largestSingle;

        Sums(List<Reading> readings, int targets, Collimation known) {
            counts = new int[targets];
            means = new double[targets];
            faces = new double[targets];
            for (Reading reading : readings) {
                int count = ++counts[reading.target];
                means[reading.target] += Angles.signed(reading.value - means[reading.target]) / count;
                faces[reading.target] += (reading.face - faces[reading.target]) / count;
            }
            // The 1 keeps it regular where only one face was read; it stands for a standard deviation of a radian.
            faceWeight = 1 + known.weight;
            double load = known.weight * known.value;
            for (Reading reading : readings) {
                faceWeight += Math.pow(face(reading) / reading.sigma, 2);
                load += face(reading) * residual(reading) / (reading.sigma * reading.sigma);
            }
            collimation = load / faceWeight;
            squares = known.weight * Math.pow(collimation - known.value, 2);
            for (Reading reading : readings) {
                double square = Math.pow(residual(reading) / reading.sigma, 2);
                double redundancy =
                        1 - 1.0 / counts[reading.target] - Math.pow(face(reading) / reading.sigma, 2) / faceWeight;
                squares += square;
                largestSingle = Math.max(largestSingle, redundancy > 1e-6 ? square / redundancy : 0);
            }
        }

        double face(Reading reading) {
            return reading.face - faces[reading.target];
        }

        double residual(Reading reading) {
            return Angles.signed(reading.value - means[reading.target]) - collimation * face(reading);
        }
    }
}
