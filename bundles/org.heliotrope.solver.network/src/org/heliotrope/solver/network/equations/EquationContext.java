package org.heliotrope.solver.network.equations;

import java.util.Arrays;
import org.heliotrope.geodesy.Angles;
import org.heliotrope.model.Axis;
import org.heliotrope.model.snapshot.ObservationData;
import org.heliotrope.model.snapshot.ObservationType;
import org.heliotrope.solver.network.selection.Selection;
import org.heliotrope.solver.network.selection.Topology;

/** Evaluates one observation after another at an estimate, and keeps the derivatives of the last. */
public final class EquationContext {
    /** The derivative of a direction by its orientation. */
    public static final double BY_ORIENTATION = -1;

    static final int STATION = 0;
    static final int TARGET = 1;
    private static final int BACKSIGHT = 2;

    private static final ObservationEquation[] EQUATIONS = Arrays.stream(ObservationType.values())
            .map(EquationContext::equationOf)
            .toArray(ObservationEquation[]::new);

    private final Selection selection;
    private final Estimate estimate;
    private final Horizon horizon;
    private final double curvature;
    private final double[] middle;
    private final double[] partials = new double[3 * Topology.ENDS];
    private int current;

    public EquationContext(Selection selection, Estimate estimate) {
        this.selection = selection;
        this.estimate = estimate;
        horizon = Horizon.of(selection.network().frame());
        curvature = 1 / selection.network().frame().plumbLineRadius();
        middle = curvature == 0
                ? new double[2]
                : Selection.PLAN.stream()
                        .mapToDouble(axis -> selection
                                .observedPoints()
                                .filter(selection::hasPosition)
                                .mapToDouble(p -> estimate.coordinate(p, axis))
                                .filter(Double::isFinite)
                                .average()
                                .orElse(0))
                        .toArray();
    }

    private static ObservationEquation equationOf(ObservationType type) {
        return switch (type) {
            case DIRECTION -> new DirectionEquation();
            case ANGLE -> new AngleEquation();
            case AZIMUTH -> new AzimuthEquation();
            case DISTANCE -> new DistanceEquation();
            case SLOPE_DISTANCE -> new SlopeDistanceEquation();
            case ZENITH_ANGLE -> new ZenithAngleEquation();
            case VECTOR_X -> new DifferenceEquation(Axis.X);
            case VECTOR_Y -> new DifferenceEquation(Axis.Y);
            case VECTOR_Z, HEIGHT_DIFFERENCE -> new DifferenceEquation(Axis.Z);
            case COORDINATE_X -> new CoordinateEquation(Axis.X);
            case COORDINATE_Y -> new CoordinateEquation(Axis.Y);
            case COORDINATE_Z -> new CoordinateEquation(Axis.Z);
        };
    }

    /** Computed less observed; zero in a planned net. */
    public double misclosure(int observation) {
        current = observation;
        Arrays.fill(partials, 0);
        ObservationType type = selection.observation(observation).type();
        double difference = EQUATIONS[type.ordinal()].evaluate(this) - observed();
        if (selection.isPlanned()) {
            return 0;
        }
        return type.isAngular() ? Angles.signed(difference) : difference;
    }

    /** The derivative of the last observation by one coordinate of one of its ends. */
    public double partial(int end, Axis axis) {
        return partials[Topology.component(end, axis)];
    }

    /** The length of the last observation's sight, or of an angle's shorter leg; NaN if it is no sight. */
    public double sightLength() {
        ObservationType type = selection.observation(current).type();
        if (type.isSpatial()) {
            return foresight().slope();
        }
        if (type == ObservationType.ANGLE) {
            return Math.min(foresight().horizontal(), backsight().horizontal());
        }
        return type.isAngular() || type == ObservationType.DISTANCE
                ? foresight().horizontal()
                : Double.NaN;
    }

    double observed() {
        return selection.observation(current).value();
    }

    double orientation() {
        return estimate.orientations()[selection.topology().set(current)];
    }

    double coordinate(int end, Axis axis) {
        return estimate.coordinate(selection.topology().end(current, end), axis);
    }

    LineOfSight foresight() {
        return sightTo(TARGET);
    }

    LineOfSight backsight() {
        return sightTo(BACKSIGHT);
    }

    void derive(int end, Axis axis, double partial) {
        partials[Topology.component(end, axis)] += partial;
    }

    void deriveByForesight(LineOfSight gradient) {
        deriveAlong(TARGET, gradient);
    }

    void deriveByBacksight(LineOfSight gradient) {
        deriveAlong(BACKSIGHT, gradient);
    }

    private LineOfSight sightTo(int end) {
        ObservationData observation = selection.observation(current);
        double dx = coordinate(end, Axis.X) - coordinate(STATION, Axis.X);
        double dy = coordinate(end, Axis.Y) - coordinate(STATION, Axis.Y);
        double up = coordinate(end, Axis.Z) - coordinate(STATION, Axis.Z) + observation.heightOffset();
        LineOfSight sight = new LineOfSight(horizon.north(dx, dy), horizon.east(dx, dy), Double.isNaN(up) ? 0 : up);
        return curvature != 0 && observation.type().isAngular() ? inTiltedHorizon(sight) : sight;
    }

    /** A first-order rotation. The tilt, 0.00016 a kilometre from the middle, is left out of the derivatives. */
    private LineOfSight inTiltedHorizon(LineOfSight sight) {
        double dx = coordinate(STATION, Axis.X) - middle[0];
        double dy = coordinate(STATION, Axis.Y) - middle[1];
        double north = curvature * horizon.north(dx, dy);
        double east = curvature * horizon.east(dx, dy);
        return new LineOfSight(
                sight.north() - north * sight.up(),
                sight.east() - east * sight.up(),
                sight.up() + north * sight.north() + east * sight.east());
    }

    private void deriveAlong(int end, LineOfSight gradient) {
        double byX = horizon.x(gradient.north(), gradient.east());
        double byY = horizon.y(gradient.north(), gradient.east());
        derive(end, Axis.X, byX);
        derive(end, Axis.Y, byY);
        derive(end, Axis.Z, gradient.up());
        derive(STATION, Axis.X, -byX);
        derive(STATION, Axis.Y, -byY);
        derive(STATION, Axis.Z, -gradient.up());
    }
}
