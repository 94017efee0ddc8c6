package org.heliotrope.solver.support;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.model.snapshot.Snapshot;
import org.heliotrope.model.snapshot.Triple;

/** The plane observations that concern one point, with all other points held. Its unknowns are north, east and the sets' orientations. */
public final class PointProblem {
    private final Snapshot network;
    private final String name;
    private final Function<String, Triple> places;
    private final List<Integer> observations;
    private final List<List<Object>> sets;

    /**
     * @param candidates the usable observations, ascending
     * @param places gives the coordinates of the other points
     */
    public PointProblem(Snapshot network, String name, List<Integer> candidates, Function<String, Triple> places) {
        this.network = network;
        this.name = name;
        this.places = places;
        List<Integer> plane =
                candidates.stream().filter(index -> isPlane(given(index))).toList();
        sets = plane.stream()
                .map(this::given)
                .filter(given -> given.type() == ObservationType.DIRECTION
                        && given.points().contains(name))
                .map(PointProblem::setOf)
                .distinct()
                .toList();
        observations = plane.stream()
                .filter(index -> given(index).points().contains(name)
                        || given(index).type() == ObservationType.DIRECTION && sets.contains(setOf(given(index))))
                .toList();
    }

    public static boolean isPlane(ObservationData given) {
        return given.type().isHorizontalAngle() || given.type() == ObservationType.DISTANCE;
    }

    public Snapshot network() {
        return network;
    }

    public String name() {
        return name;
    }

    /** They include the other directions of each set that sights the point. */
    public List<Integer> observations() {
        return observations;
    }

    public int unknownCount() {
        return 2 + sets.size();
    }

    public ObservationData given(int index) {
        return network.observations().get(index);
    }

    /** North and east of a point, if the problem's own lies at {@code at}. */
    public double[] place(String point, double[] at) {
        return point.equals(name) ? at : northAndEast(places.apply(point));
    }

    public double[] northAndEast(Triple known) {
        return new double[] {
            network.frame().axes().north(known.x(), known.y()),
            network.frame().axes().east(known.x(), known.y())
        };
    }

    /** The equations at a place, with each set oriented by its first direction. */
    public SmallAdjustment linearised(double[] at) {
        return weighted(equations(at));
    }

    public SmallAdjustment weighted(Map<Integer, double[]> equations) {
        return new SmallAdjustment(unknownCount())
                .add(
                        network,
                        observations,
                        index -> Objects.requireNonNull(equations.get(index)),
                        index -> given(index).sigma());
    }

    /** For each observation its coefficients, and last its misclosure. */
    public Map<Integer, double[]> equations(double[] at) {
        Map<Integer, double[]> equations = new LinkedHashMap<>();
        Map<Integer, Double> orientations = new HashMap<>();
        for (int index : observations) {
            ObservationData given = given(index);
            double[] equation = new double[unknownCount() + 1];
            double computed = leg(given, given.to(), at, 1, equation)
                    + (given.type() == ObservationType.ANGLE ? leg(given, given.backsight(), at, -1, equation) : 0);
            if (given.type() == ObservationType.DIRECTION) {
                int set = sets.indexOf(setOf(given));
                equation[2 + set] = -1;
                orientations.putIfAbsent(set, computed - given.value());
                computed -= orientations.getOrDefault(set, 0.0);
            }
            equation[unknownCount()] =
                    given.type().isAngular() ? Angles.signed(computed - given.value()) : computed - given.value();
            equations.put(index, equation);
        }
        return equations;
    }

    /** Returns the length or the azimuth of a leg times a sign, and adds its gradient. */
    private double leg(ObservationData given, String target, double[] at, int sign, double[] equation) {
        double north = place(target, at)[0] - place(given.from(), at)[0];
        double east = place(target, at)[1] - place(given.from(), at)[1];
        double length = Math.hypot(north, east);
        int sense = sign * network.frame().angleSense().sign();
        int atStart = given.from().equals(name) ? -1 : 0;
        int end = target.equals(name) ? 1 : atStart;
        boolean angular = given.type().isAngular();
        equation[0] += end * (angular ? -sense * east / length : north) / length;
        equation[1] += end * (angular ? sense * north / length : east) / length;
        return angular ? sense * Math.atan2(east, north) : length;
    }

    private static List<Object> setOf(ObservationData direction) {
        return List.of(direction.group(), direction.from(), direction.set());
    }
}
