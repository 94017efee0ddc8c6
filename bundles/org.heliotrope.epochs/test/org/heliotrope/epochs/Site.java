package org.heliotrope.epochs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotrope.epochs.adjustment.Epochs;
import org.heliotrope.epochs.analysis.Displacement;
import org.heliotrope.epochs.analysis.EpochComparison;
import org.heliotrope.epochs.project.EpochFile;
import org.heliotrope.epochs.project.Monitoring;
import org.heliotrope.model.Axis;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.Network;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.Role;
import org.heliotrope.model.access.Networks;
import org.heliotrope.model.access.Points;
import org.heliotrope.model.finding.Finding;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.Progress;
import org.heliotrope.solver.Solver;

/** A site whose true places are known, with x north and y east. It is measured with formulas of its own, and with errors as large as stated. */
final class Site {
    static final double ANGLE_SIGMA = 5e-6;
    static final double LENGTH_SIGMA = 0.001;

    static final List<ObservationType> LEVELLED = List.of(ObservationType.HEIGHT_DIFFERENCE);
    static final List<ObservationType> PLANE = List.of(ObservationType.DIRECTION, ObservationType.DISTANCE);
    static final List<ObservationType> SPATIAL =
            List.of(ObservationType.DIRECTION, ObservationType.SLOPE_DISTANCE, ObservationType.ZENITH_ANGLE);

    final Map<String, double[]> places = new LinkedHashMap<>();
    final Map<String, List<String>> sights = new LinkedHashMap<>();

    /** Four pillars that sight each other and four targets. */
    static Site dam() {
        Site site = new Site();
        site.at("R1", 0, 0, 10).at("R2", 20, 400, 15).at("R3", -250, 380, 0).at("R4", -230, -30, 5);
        site.at("D1", 80, 90, 30).at("D2", 130, 160, 31).at("D3", 130, 250, 29).at("D4", 75, 320, 30);
        Stream.of("R1", "R2", "R3", "R4").forEach(site::sightsAll);
        return site;
    }

    /** Points P0, P1 and so on in rows, each of which sights its neighbours. */
    static Site grid(int rows, int columns) {
        Site site = new Site();
        Random jitter = new Random(rows);
        for (int i = 0; i < rows * columns; i++) {
            site.at(
                    "P" + i,
                    100 * (i / columns) + jitter.nextDouble(40),
                    100 * (i % columns) + jitter.nextDouble(40),
                    jitter.nextDouble(20));
            List<String> near = new ArrayList<>();
            for (int j = 0; j < rows * columns; j++) {
                if (j != i && Math.abs(j / columns - i / columns) <= 1 && Math.abs(j % columns - i % columns) <= 1) {
                    near.add("P" + j);
                }
            }
            site.sights.put("P" + i, near);
        }
        return site;
    }

    /** The options are KEY=VALUE. */
    static EpochComparison compare(List<Network> networks, String... options) {
        return compare(adjust(networks), List.of(), options);
    }

    static EpochComparison compare(Epochs epochs, List<String> dates, String... options) {
        Monitoring monitoring = Monitoring.EMPTY;
        for (int k = 0; k < epochs.networks().size(); k++) {
            monitoring = monitoring.plus(
                    new EpochFile(Path.of("epoch" + k), EpochFile.dateOf(dates.isEmpty() ? "" : dates.get(k))));
        }
        for (String option : options) {
            monitoring = monitoring.with(option.split("=")[0], option.split("=")[1]);
        }
        return EpochComparison.of(monitoring, epochs, Progress.NONE);
    }

    /** The registry that knows the solver does not run in a unit test. */
    static Epochs adjust(List<Network> networks) {
        try {
            Solver solver = (Solver) Class.forName("org.heliotrope.solver.network.NetworkSolver")
                    .getConstructor()
                    .newInstance();
            return Epochs.adjust(networks, Monitoring.EMPTY.choices(), solver, Progress.NONE);
        } catch (ReflectiveOperationException absent) {
            throw new AssertionError(absent);
        }
    }

    static Displacement point(EpochComparison comparison, String name) {
        assertTrue(comparison.isSolved(), comparison.findings()::toString);
        return comparison.whole().those(point -> point.name().equals(name)).get(0);
    }

    static Finding finding(EpochComparison comparison, String code) {
        return comparison.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError(code + " is not among " + comparison.findings()));
    }

    static Set<String> clearlyMoved(EpochComparison comparison) {
        assertTrue(comparison.isSolved(), comparison.findings()::toString);
        return comparison.whole().those(point -> point.state() == Displacement.State.MOVED).stream()
                .map(Displacement::name)
                .collect(Collectors.toSet());
    }

    static Observation observation(Network network, ObservationType type, String from, String to) {
        return network.getGroups().stream()
                .flatMap(group -> group.getObservations().stream())
                .filter(each -> ObservationType.of(each) == type
                        && each.getFrom().equals(from)
                        && each.getTo().equals(to))
                .findFirst()
                .orElseThrow();
    }

    Site at(String name, double x, double y, double z) {
        places.put(name, new double[] {x, y, z});
        return this;
    }

    Site sightsAll(String station) {
        sights.put(
                station,
                places.keySet().stream().filter(name -> !name.equals(station)).toList());
        return this;
    }

    Site move(String name, double north, double east, double up) {
        double[] place = places.get(name);
        return at(name, place[0] + north, place[1] + east, place[2] + up);
    }

    /** Without errors; the comparison then takes the given standard deviations. */
    Network exactly(List<ObservationType> types) {
        return measure(types, new Random(0), 0);
    }

    Network planned(List<ObservationType> types) {
        Network network = exactly(types);
        network.getGroups().forEach(group -> group.getObservations().forEach(Observation::unsetValue));
        return network;
    }

    /** @param noise 1 for errors as large as the standard deviations */
    Network measure(List<ObservationType> types, Random random, double noise) {
        Network network = Networks.create();
        for (Map.Entry<String, double[]> place : places.entrySet()) {
            Point point = Networks.point(place.getKey());
            for (Axis axis : Axis.VALUES) {
                boolean isUsed = types.stream().anyMatch(type -> type.dependsOn(axis));
                point.eSet(Points.coordinateAttribute(axis), Math.rint(10 * place.getValue()[axis.ordinal()]) / 10);
                point.eSet(Points.roleAttribute(axis), isUsed ? Role.UNKNOWN : Role.UNUSED);
            }
            network.getPoints().add(point);
        }
        for (Map.Entry<String, List<String>> station : sights.entrySet()) {
            ObservationGroup group = ModelFactory.eINSTANCE.createSetup();
            double orientation = random.nextDouble(2 * Math.PI);
            for (String target :
                    station.getValue().stream().filter(places::containsKey).toList()) {
                for (ObservationType type : types) {
                    Observation observation = Networks.observation(type, station.getKey(), target);
                    observation.setSigma(type.isAngular() ? ANGLE_SIGMA : LENGTH_SIGMA);
                    double exact = value(type, places.get(station.getKey()), places.get(target), orientation);
                    observation.setValue(exact + noise * observation.getSigma() * random.nextGaussian());
                    group.getObservations().add(observation);
                }
            }
            network.getGroups().add(group);
        }
        return network;
    }

    private static double value(ObservationType type, double[] from, double[] to, double orientation) {
        double dx = to[0] - from[0];
        double dy = to[1] - from[1];
        double dz = to[2] - from[2];
        return switch (type) {
            case DIRECTION -> Math.atan2(dy, dx) - orientation;
            case DISTANCE -> Math.hypot(dx, dy);
            case SLOPE_DISTANCE -> Math.hypot(Math.hypot(dx, dy), dz);
            case ZENITH_ANGLE -> Math.atan2(Math.hypot(dx, dy), dz);
            case VECTOR_X -> dx;
            case VECTOR_Y -> dy;
            default -> dz;
        };
    }
}
