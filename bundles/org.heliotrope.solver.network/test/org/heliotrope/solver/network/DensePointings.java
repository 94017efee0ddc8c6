package org.heliotrope.solver.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.heliotrope.model.Axis;

/**
 * The adjustment of a job in one step, with dense matrices: every angle as it was read, an orientation for each round, a collimation
 * and an index error for each set-up, and each placing of instrument or target as three unknowns that are observed to be nil.
 */
final class DensePointings {
    private static final int PASSES = 4;
    private static final double STEP = 1e-5;

    private final FieldJob job;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Double> values = new HashMap<>();
    private RealMatrix cofactors;

    DensePointings(FieldJob job) {
        this.job = job;
        for (FieldJob.Line line : job.book) {
            double azimuth = FieldJob.polar(job.truth.get(line.station()), job.truth.get(line.target()))[0];
            values.put(orientation(line), azimuth - line.readings().get(0).getValue() + (line.isRight() ? Math.PI : 0));
        }
        misclosures();
        for (int pass = 0; pass < PASSES; pass++) {
            improve();
        }
    }

    double coordinate(String name, Axis axis) {
        return job.truth.get(name)[axis.ordinal()] + values.get(name + axis.ordinal());
    }

    double sigma(String name, Axis axis) {
        int column = columns.get(name + axis.ordinal());
        return Math.sqrt(cofactors.getEntry(column, column));
    }

    private void improve() {
        RealVector misclosures = misclosures();
        RealMatrix design = new Array2DRowRealMatrix(misclosures.getDimension(), columns.size());
        columns.forEach((name, column) -> {
            values.merge(name, STEP, Double::sum);
            design.setColumnVector(column, misclosures().subtract(misclosures).mapDivide(STEP));
            values.merge(name, -STEP, Double::sum);
        });
        cofactors = new LUDecomposition(design.transpose().multiply(design), 0)
                .getSolver()
                .getInverse();
        RealVector change = cofactors.operate(design.preMultiply(misclosures));
        columns.forEach((name, column) -> values.merge(name, -change.getEntry(column), Double::sum));
    }

    /** Each in its own standard deviations. A distance counts once, however often it was read. */
    private RealVector misclosures() {
        List<Double> rows = new ArrayList<>();
        Set<String> placings = new HashSet<>();
        for (FieldJob.Line line : job.book) {
            String stand = "stand " + line.setup();
            String signal = "signal " + line.setup() + line.target();
            double[] sight = FieldJob.polar(
                    place(line.station(), stand, FieldJob.INSTRUMENT_HEIGHT),
                    place(line.target(), signal, FieldJob.TARGET_HEIGHT));
            double turn = unknown("collimation " + line.setup()) / Math.sin(sight[1]);
            double direction = sight[0] - unknown(orientation(line)) + (line.isRight() ? Math.PI - turn : turn);
            double zenith = (line.isRight() ? 2 * Math.PI - sight[1] : sight[1]) + unknown("index " + line.setup());
            rows.add(
                    Math.IEEEremainder(direction - line.readings().get(0).getValue(), 2 * Math.PI) / FieldJob.POINTING);
            rows.add((zenith - line.readings().get(1).getValue()) / FieldJob.POINTING);
            if (placings.add(stand)) {
                addPlacing(rows, stand, FieldJob.CENTRING);
            }
            if (placings.add(signal)) {
                addPlacing(rows, signal, FieldJob.TARGET_CENTRING);
                rows.add((sight[2] - line.readings().get(2).getValue()) / FieldJob.DISTANCE);
            }
        }
        return new ArrayRealVector(rows.toArray(Double[]::new));
    }

    private void addPlacing(List<Double> rows, String placing, double centring) {
        for (int axis = 0; axis < 3; axis++) {
            rows.add(unknown(placing + " " + axis) / (axis == 2 ? FieldJob.TAPING : centring));
        }
    }

    private double[] place(String name, String placing, double height) {
        double[] place = job.truth.get(name).clone();
        boolean isFixed = name.equals("A") || name.equals("B");
        for (int axis = 0; axis < 3; axis++) {
            place[axis] += unknown(placing + " " + axis) + (isFixed ? 0 : unknown(name + axis));
        }
        place[2] += height;
        return place;
    }

    private double unknown(String name) {
        columns.putIfAbsent(name, columns.size());
        return values.computeIfAbsent(name, any -> 0.0);
    }

    private static String orientation(FieldJob.Line line) {
        return "orientation " + line.setup() + " " + line.round();
    }
}
