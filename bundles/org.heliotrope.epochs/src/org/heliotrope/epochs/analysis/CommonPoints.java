package org.heliotrope.epochs.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.heliotrope.epochs.adjustment.Epoch;
import org.heliotrope.epochs.congruence.Differences;
import org.heliotrope.epochs.numbers.Vectors;
import org.heliotrope.epochs.project.Choices;
import org.heliotrope.epochs.project.PointNames;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.ObservationResult;
import org.heliotrope.solver.Progress;

/** The points that two epochs share, with d = x₂ − x₁. A vector holds north, east and up of each, and zero for what either epoch lacks. */
final class CommonPoints {
    /** A station that nobody sights need not be a mark at all, and one that is set up anew rarely comes nearer than so many metres. */
    private static final double FREE_STATION = 0.1;

    /** So many columns of a covariance matrix are found in one substitution. */
    private static final int BATCH = 100;

    final Placed earlier;
    final Placed later;
    final List<String> names = new ArrayList<>();

    /** The names that stand for two places, with the metres between those. */
    final Map<String, Double> elsewhere = new LinkedHashMap<>();

    /**
     * Halfway between the epochs, or NaN. There a finite turn or change of scale is exactly a linear motion (Cayley), so the datum leaves no
     * error of the second order.
     */
    final double[] places;

    final double[] differences;

    CommonPoints(Placed earlier, Placed later, Choices choices) {
        this.earlier = earlier;
        this.later = later;
        Set<String> unmarked = unsighted(earlier.epoch);
        unmarked.retainAll(unsighted(later.epoch));
        unmarked.removeIf(choices.reference()::contains);
        PointNames temporary = choices.temporary();
        double farthest = choices.farthest();
        DoubleStream.Builder middles = DoubleStream.builder();
        DoubleStream.Builder shifts = DoubleStream.builder();
        for (String name : earlier.epoch.names()) {
            double[] from = earlier.place(name);
            double[] shift = MathArrays.ebeSubtract(later.place(name), from);
            if (temporary.contains(name) || Double.isNaN(shift[0]) && Double.isNaN(shift[2])) {
                continue;
            }
            double[] known = Arrays.stream(shift)
                    .map(each -> Double.isNaN(each) ? 0 : each)
                    .toArray();
            double most = unmarked.contains(name) ? Math.min(FREE_STATION, farthest) : farthest;
            if (Vectors.length(known) > most && !isPlanned()) {
                elsewhere.put(name, Vectors.length(known));
                continue;
            }
            names.add(name);
            for (int axis = 0; axis < 3; axis++) {
                middles.add(from[axis] + shift[axis] / 2);
                shifts.add(known[axis]);
            }
        }
        places = middles.build().toArray();
        differences = shifts.build().toArray();
    }

    boolean isPlanned() {
        return earlier.epoch.isPlanned() || later.epoch.isPlanned();
    }

    boolean hasPlan(int point) {
        return !Double.isNaN(places[3 * point]);
    }

    boolean hasHeight(int point) {
        return !Double.isNaN(places[3 * point + 2]);
    }

    /** The positions of the points whose names pass a test. */
    int[] those(Predicate<String> wanted) {
        return IntStream.range(0, names.size())
                .filter(point -> wanted.test(names.get(point)))
                .toArray();
    }

    List<String> namesOf(int[] points) {
        return Arrays.stream(points).mapToObj(names::get).toList();
    }

    /** The positions in a vector of the coordinates that some points have. */
    int[] coordinatesOf(int[] points) {
        return Arrays.stream(points)
                .flatMap(point -> IntStream.range(3 * point, 3 * point + 3))
                .filter(i -> !Double.isNaN(places[i]))
                .toArray();
    }

    Covariance cofactorsOf(Placed epoch) {
        return epoch.cofactors(names, places);
    }

    /** Some points with their full covariance matrix, at a substitution for each coordinate. */
    Differences among(int[] points, double[] values, Covariance covariance, List<double[]> motions, Progress progress) {
        int[] coordinates = coordinatesOf(points);
        UnaryOperator<double[]> picked =
                vector -> Arrays.stream(coordinates).mapToDouble(i -> vector[i]).toArray();
        int[] starts = new int[points.length + 1];
        for (int k = 0; k < points.length; k++) {
            starts[k + 1] = starts[k] + coordinatesOf(new int[] {points[k]}).length;
        }
        double[][] matrix = new double[coordinates.length][];
        IntStream.range(0, (coordinates.length + BATCH - 1) / BATCH).parallel().forEach(batch -> {
            progress.checkCancelled();
            double[][] units = new double[Math.min(BATCH, coordinates.length - batch * BATCH)][places.length];
            for (int k = 0; k < units.length; k++) {
                units[k][coordinates[batch * BATCH + k]] = 1;
            }
            System.arraycopy(Covariance.each(covariance.times(units), picked), 0, matrix, batch * BATCH, units.length);
        });
        return new Differences(
                starts,
                picked.apply(values),
                matrix,
                Vectors.basisOf(motions.stream().map(picked).toList(), Datum.DEPENDENT));
    }

    /** The stations of a total station that are no one's target. */
    private static Set<String> unsighted(Epoch epoch) {
        Set<String> stations = new HashSet<>();
        Set<String> targets = new HashSet<>();
        for (ObservationResult tested : epoch.result().observations()) {
            ObservationData observation = epoch.network().observations().get(tested.index());
            if (observation.type() == ObservationType.DIRECTION || observation.type() == ObservationType.ANGLE) {
                stations.add(observation.from());
            }
            targets.add(observation.to());
            targets.add(observation.backsight());
        }
        stations.removeAll(targets);
        return stations;
    }
}
