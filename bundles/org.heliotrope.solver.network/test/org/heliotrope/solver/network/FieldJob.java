package org.heliotrope.solver.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Axis;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.SigmaUsed;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.access.Setups;
import org.heliotrope.model.edit.Edit;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.solver.PointResult;
import org.heliotrope.solver.Result;

/** A simulated job in rounds of two faces, with x north and y east. It keeps a book of its pointings, apart from the network. */
final class FieldJob {
    static final double SECOND = Math.PI / 648_000;
    static final double POINTING = 2 * SECOND;
    static final double DISTANCE = 0.0015;
    static final double CENTRING = 0.001;
    static final double TARGET_CENTRING = 0.002;
    static final double TAPING = 0.0012;
    static final double INSTRUMENT_HEIGHT = 1.55;
    static final double TARGET_HEIGHT = 1.3;
    static final double COLLIMATION = 12 * SECOND;
    static final double INDEX_ERROR = -9 * SECOND;

    /** One line of the field book. Its readings are the direction, the zenith angle and the slope distance. */
    record Line(int setup, String station, String target, int round, boolean isRight, List<Observation> readings) {}

    final Network network = Networks.create();
    final Instrument instrument = ModelFactory.eINSTANCE.createInstrument();
    final Map<String, double[]> truth = new LinkedHashMap<>();
    final List<Line> book = new ArrayList<>();
    /** By how much the circle is turned from one round to the next. */
    double circleStep;
    /** Which pointings are made. */
    Predicate<Line> isRead = line -> true;

    private final Random random;
    private final double noise;

    /** @param noise 1 for errors as large as the standard deviations, 0 for none */
    FieldJob(long seed, double noise) {
        random = new Random(seed);
        this.noise = noise;
        instrument.setName("TS");
        instrument.setDirectionSigma(POINTING);
        instrument.setZenithSigma(POINTING);
        instrument.setDistanceSigma(DISTANCE);
        instrument.setCentringSigma(CENTRING);
        instrument.setTargetCentringSigma(TARGET_CENTRING);
        instrument.setVerticalCentringSigma(TAPING);
        network.getInstruments().add(instrument);
        network.getSettings().setSigmaUsed(SigmaUsed.APRIORI);
        network.getSettings().setAngleUnit(AngleUnit.DMS);
        point("A", 0, 0, 100, Role.FIXED);
        point("B", 10, 140, 112, Role.FIXED);
        point("C", 120, 150, 131, Role.UNKNOWN);
        point("D", 135, 20, 96, Role.UNKNOWN);
        point("E", 60, 70, 104, Role.UNKNOWN);
    }

    void point(String name, double x, double y, double z, Role role) {
        truth.put(name, new double[] {x, y, z});
        Point point = Networks.point(name);
        for (Axis axis : Axis.VALUES) {
            point.eSet(Points.roleAttribute(axis), role);
            if (role == Role.FIXED) {
                point.eSet(Points.coordinateAttribute(axis), truth.get(name)[axis.ordinal()]);
            }
        }
        network.getPoints().add(point);
    }

    /** From each of A, B, C and D to all other points. */
    FieldJob observeAll(int rounds) {
        for (String station : List.of("A", "B", "C", "D")) {
            List<String> targets = new ArrayList<>(List.of("A", "B", "C", "D", "E"));
            targets.remove(station);
            setUp(station, rounds, targets);
        }
        return this;
    }

    Setup setUp(String station, int rounds, List<String> targets) {
        Setup setup = ModelFactory.eINSTANCE.createSetup();
        setup.setInstrument(instrument.getName());
        setup.setSource("job.gsi");
        network.getGroups().add(setup);
        double[] at = placed(station, CENTRING, INSTRUMENT_HEIGHT);
        Map<String, double[]> sights = new HashMap<>();
        for (String target : targets) {
            double[] to = placed(target, TARGET_CENTRING, TARGET_HEIGHT);
            double[] sight = polar(at, to);
            sight[2] += error(DISTANCE);
            sights.put(target, sight);
        }
        double zero = random.nextDouble(2 * Math.PI);
        for (int round = 1; round <= rounds; round++) {
            for (int step = 0; step < 2 * targets.size(); step++) {
                boolean isRight = step >= targets.size();
                String target = targets.get(isRight ? 2 * targets.size() - 1 - step : step);
                Line line =
                        new Line(network.getGroups().size() - 1, station, target, round, isRight, new ArrayList<>());
                if (isRead.test(line)) {
                    read(setup, line, sights.get(target), zero + round * circleStep);
                }
            }
        }
        Setups.reduce(new Edit(network), setup);
        return setup;
    }

    Line line(String station, String target, int round, boolean isRight) {
        for (Line line : book) {
            if (line.station.equals(station)
                    && line.target.equals(target)
                    && line.round == round
                    && line.isRight == isRight) {
                return line;
            }
        }
        throw new AssertionError("no such pointing");
    }

    /** With the findings of the reduction, as the product shows it. */
    Result solve() {
        Result.Builder result = TestNet.solve(network).toBuilder();
        Snapshot.of(network).findings().forEach(result::finding);
        return result.build();
    }

    static PointResult point(Result result, String name) {
        int index = result.network().indexOf(name);
        return result.points().stream()
                .filter(point -> point.index() == index)
                .findFirst()
                .orElseThrow();
    }

    /** The azimuth, the zenith angle and the slope distance. */
    static double[] polar(double[] from, double[] to) {
        double level = Math.hypot(to[0] - from[0], to[1] - from[1]);
        double rise = to[2] - from[2];
        return new double[] {
            Math.atan2(to[1] - from[1], to[0] - from[0]), Math.atan2(level, rise), Math.hypot(level, rise)
        };
    }

    private void read(Setup setup, Line line, double[] sight, double zero) {
        double turn = COLLIMATION / Math.sin(sight[1]);
        double direction = sight[0] - zero + (line.isRight ? Math.PI - turn : turn) + error(POINTING);
        double zenith = (line.isRight ? 2 * Math.PI - sight[1] : sight[1]) + INDEX_ERROR + error(POINTING);
        book.add(line);
        add(setup, line, ObservationType.DIRECTION, Angles.positive(direction));
        add(setup, line, ObservationType.ZENITH_ANGLE, zenith);
        add(setup, line, ObservationType.SLOPE_DISTANCE, sight[2]);
    }

    private void add(Setup setup, Line line, ObservationType type, double value) {
        Sight sight = (Sight) Networks.observation(type, line.station, line.target);
        sight.setValue(value);
        sight.setLine(book.size());
        if (type.isSpatial()) {
            sight.setInstrumentHeight(INSTRUMENT_HEIGHT);
            sight.setTargetHeight(TARGET_HEIGHT);
        }
        setup.getObservations().add(sight);
        line.readings.add(sight);
    }

    private double[] placed(String name, double centring, double height) {
        double[] mark = truth.get(name);
        return new double[] {mark[0] + error(centring), mark[1] + error(centring), mark[2] + height + error(TAPING)};
    }

    private double error(double sigma) {
        return noise * sigma * random.nextGaussian();
    }
}
